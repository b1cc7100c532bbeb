package org.g2kit.editor.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.g2kit.backup.BackupFolder;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;
import org.g2kit.model.Document;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/** Keeps the work in a file a moment after each change, for the start after a crash. */
public final class Recovery implements Closeable {
    /** Version 2 has added the side work. */
    private static final int FORMAT = 2;

    private static final long DELAY_MILLIS = 200;

    private final Path file;
    private final Consumer<String> notices;
    private final Runnable onWritten;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.named("g2kit-recovery"));
    private final AtomicBoolean planned = new AtomicBoolean();
    private volatile @Nullable OpenDocuments latest;
    private volatile @Nullable OpenDocuments written;
    /** Origins change far less often than patches, so their encoded form is kept. */
    private List<Origin> encodedOrigins = List.of();

    private List<StoredOrigin> storedOrigins = List.of();
    private boolean failing;

    public Recovery(Path folder, Consumer<String> notices, Runnable onWritten) {
        file = folder.resolve("recovery.json");
        this.notices = notices;
        this.onWritten = onWritten;
    }

    /** A file that cannot be read is moved aside, never overwritten. */
    public Optional<OpenDocuments> read() throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            JsonNode root = Json.parse(TextFiles.read(file, 16))
                    .filter(json -> json.path("format").asInt() >= 1
                            && json.path("format").asInt() <= FORMAT)
                    .orElseThrow(() -> new FormatException("It is damaged, or from a later g2kit."));
            List<Origin> origins = new ArrayList<>();
            for (Address address : Address.ALL) {
                JsonNode origin = root.path("origins").path(address.ordinal());
                origins.add(new Origin(
                        origin.has("file") ? Path.of(origin.path("file").asText()) : null,
                        origin.path("written").asLong(),
                        origin.has("opened") ? document(origin.path("opened"), address) : null,
                        document(origin.path("baseline"), address)));
            }
            return Optional.of(new OpenDocuments(
                    (Performance) document(root.path("performance"), Address.SYSTEM),
                    origins,
                    root.path("outlineEdited").asBoolean(),
                    Slot.ALL.stream()
                            .map(slot ->
                                    StoredSideWork.read(root.path("sideWork").path(slot.ordinal()), slot, notices))
                            .toList()));
        } catch (FormatException | IllegalArgumentException e) {
            Path aside = BackupFolder.datedFolder(file.resolveSibling("unreadable recovery"));
            WholeFile.move(file, aside, false);
            notices.accept("The work of the last run cannot be recovered from " + aside + ". " + Problems.cause(e));
            return Optional.empty();
        }
    }

    private static Document document(JsonNode json, Address address) throws FormatException {
        Document document = G2Files.read(
                        BadInput.base64(json.path("file").asText()),
                        json.path("name").asText())
                .document();
        if (document.kind() != address.kind()) {
            throw new FormatException("It has a " + document.kind().word() + " in the wrong place.");
        }
        return document;
    }

    /** The file's format, with each document as a G2 file in base64. */
    private record StoredWork(
            int format,
            StoredDocument performance,
            boolean outlineEdited,
            List<StoredOrigin> origins,
            List<StoredSideWork> sideWork) {}

    private record StoredOrigin(
            @Nullable String file, long written, @Nullable StoredDocument opened, StoredDocument baseline) {
        static StoredOrigin of(Origin origin) {
            Document opened = origin.opened();
            return new StoredOrigin(
                    Objects.toString(origin.file(), null),
                    origin.written(),
                    opened == null ? null : StoredDocument.of(opened),
                    StoredDocument.of(origin.baseline()));
        }
    }

    private record StoredDocument(String name, String file) {
        static StoredDocument of(Document document) {
            return new StoredDocument(document.name(), Base64.getEncoder().encodeToString(G2Files.toBytes(document)));
        }
    }

    public void keep(OpenDocuments work) {
        if (!work.equals(latest)) {
            latest = work;
            if (planned.compareAndSet(false, true)) {
                Future<?> unused = thread.schedule(this::write, DELAY_MILLIS, TimeUnit.MILLISECONDS);
            }
        }
    }

    public boolean isUpToDate() {
        return Objects.equals(latest, written);
    }

    private synchronized void write() {
        planned.set(false);
        OpenDocuments work = latest;
        if (work == null || isUpToDate()) {
            return;
        }
        try {
            if (!work.origins().equals(encodedOrigins)) {
                storedOrigins = work.origins().stream().map(StoredOrigin::of).toList();
                encodedOrigins = work.origins();
            }
            WholeFile.write(
                    file,
                    WireFormat.write(new StoredWork(
                                    FORMAT,
                                    StoredDocument.of(work.performance()),
                                    work.outlineEdited(),
                                    storedOrigins,
                                    work.sideWork().stream()
                                            .map(StoredSideWork::of)
                                            .toList()))
                            .getBytes(UTF_8),
                    true);
            written = work;
            failing = false;
            onWritten.run();
        } catch (IOException | RuntimeException e) {
            if (!failing) {
                notices.accept(
                        "Unsaved work cannot be kept for recovery, so save it yourself. " + Problems.sentence(e));
            }
            failing = true;
        }
    }

    /** Waits for the write without a limit, because unsaved work has no other copy. */
    @Override
    public void close() {
        thread.shutdown();
        write();
    }
}
