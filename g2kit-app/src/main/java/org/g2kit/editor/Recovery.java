package org.g2kit.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.g2kit.backup.BackupFolder;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.TextFiles;
import org.g2kit.format.WholeFile;
import org.g2kit.model.Document;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Keeps the work in a file a moment after each change, for the start after a crash. */
final class Recovery implements Closeable {
    private static final int FORMAT = 1;
    private static final long DELAY_MILLIS = 200;

    private final Path file;
    private final Consumer<String> notices;
    private final Runnable onWritten;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Desk.daemon("g2kit-recovery"));
    private final AtomicBoolean planned = new AtomicBoolean();
    private volatile @Nullable Work latest;
    private volatile @Nullable Work written;
    /** Encoded again only when they change, which is rare beside edits. */
    private List<Origin> encodedOrigins = List.of();

    private Object originsJson = List.of();
    private boolean failing;

    Recovery(Path folder, Consumer<String> notices, Runnable onWritten) {
        file = folder.resolve("recovery.json");
        this.notices = notices;
        this.onWritten = onWritten;
    }

    /** A file that cannot be read is moved aside, never overwritten. */
    Optional<Work> read() throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            JsonNode root = Json.parse(TextFiles.read(file, 16))
                    .filter(json -> json.path("format").asInt() == FORMAT)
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
            return Optional.of(new Work(
                    (Performance) document(root.path("performance"), Address.SYSTEM),
                    origins,
                    root.path("outlineEdited").asBoolean()));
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

    private static @Nullable Object json(@Nullable Document document) {
        return document == null
                ? null
                : Json.object(
                        "name", document.name(), "file", Base64.getEncoder().encodeToString(G2Files.toBytes(document)));
    }

    private static Map<String, Object> json(Origin origin) {
        return Json.object(
                "file",
                Objects.toString(origin.file(), null),
                "written",
                origin.written(),
                "opened",
                json(origin.opened()),
                "baseline",
                json(origin.baseline()));
    }

    void keep(Work work) {
        if (!work.equals(latest)) {
            latest = work;
            if (planned.compareAndSet(false, true)) {
                Future<?> unused = thread.schedule(this::write, DELAY_MILLIS, TimeUnit.MILLISECONDS);
            }
        }
    }

    boolean isUpToDate() {
        return Objects.equals(latest, written);
    }

    private synchronized void write() {
        planned.set(false);
        Work work = latest;
        if (work == null || isUpToDate()) {
            return;
        }
        try {
            if (!work.origins().equals(encodedOrigins)) {
                originsJson = work.origins().stream().map(Recovery::json).toList();
                encodedOrigins = work.origins();
            }
            WholeFile.write(
                    file,
                    Json.text(Json.object(
                                    "format",
                                    FORMAT,
                                    "performance",
                                    json(work.performance()),
                                    "outlineEdited",
                                    work.outlineEdited(),
                                    "origins",
                                    originsJson))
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

    @Override
    public void close() {
        thread.shutdown();
        write();
    }
}
