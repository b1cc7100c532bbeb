package org.g2kit.editor.sound;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.g2kit.audio.WavWriter;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.Recording;
import org.g2kit.editor.loop.Futures;
import org.g2kit.format.WholeFile;
import org.g2kit.support.BadInput;
import org.g2kit.support.Home;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** The record button. A take goes to the data folder first, so that it starts at once and outlives a crash. Its calls wait for the disk. */
public final class Recorder {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss", Locale.ROOT);

    private final Home home;
    private final Player player;
    private final Consumer<String> notices;
    private volatile @Nullable Recording running;
    private volatile CompletableFuture<Path> ended = new CompletableFuture<>();
    private volatile List<String> unsaved = List.of();

    Recorder(Home home, Player player, Consumer<String> notices) {
        this.home = home;
        this.player = player;
        this.notices = notices;
    }

    /** Empty unless it is recording. */
    OptionalDouble seconds() {
        Recording now = running;
        return now == null || now.result().isDone() ? OptionalDouble.empty() : OptionalDouble.of(now.seconds());
    }

    public boolean isRecording() {
        return seconds().isPresent();
    }

    /** The takes that have ended and are still in the data folder, oldest first. It does not wait for the disk. */
    List<String> unsaved() {
        return unsaved;
    }

    synchronized void findUnsaved() {
        try (Stream<Path> files = Files.list(home.recordings())) {
            unsaved =
                    files.filter(this::isEndedTake).map(Path::toString).sorted().toList();
        } catch (NoSuchFileException neverRecorded) {
            unsaved = List.of();
        } catch (IOException | UncheckedIOException e) {
            notices.accept("Recordings cannot be looked for. " + Problems.sentence(e));
        }
    }

    private boolean isEndedTake(Path file) {
        Recording now = running;
        return home.recordings().equals(file.getParent())
                && file.toString().endsWith(".wav")
                && Files.isRegularFile(file)
                && (now == null || now.result().isDone() || !now.file().equals(file));
    }

    private void checkEndedTake(Path file) {
        if (!isEndedTake(file)) {
            findUnsaved();
            throw new BadInput(
                    Files.exists(file)
                            ? "That is not a recording which has ended."
                            : "The recording " + file + " is no longer there.");
        }
    }

    public synchronized void start() throws IOException {
        if (isRecording()) {
            throw new BadInput("A recording is already running.");
        }
        Path folder = Files.createDirectories(home.recordings());
        String stem = "Take " + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
        Path file = folder.resolve(stem + ".wav");
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(stem + " (" + number + ").wav");
        }
        Recording next = player.record(file);
        ended = next.result().thenApply(this::tell);
        running = next;
    }

    private Path tell(Recording.Result result) {
        findUnsaved();
        if (!result.problem().isEmpty()) {
            notices.accept("The recording has ended. " + result.problem() + " You can save it in the Sound pane.");
        }
        if (result.secondsMissed() > 0) {
            notices.accept("The sound stood still for " + Math.round(result.secondsMissed())
                    + " s, and the recording lacks that time.");
        }
        return result.file();
    }

    /** Ends with the file, once that is closed. */
    public CompletableFuture<Path> stop() {
        Recording now = running;
        if (now == null || now.result().isDone()) {
            throw new BadInput("Nothing is being recorded.");
        }
        CompletableFuture<Path> closed = ended;
        now.stop();
        return closed.thenApply(file -> {
            checkEndedTake(file);
            return file;
        });
    }

    /** Ends a take that is running, with a sentence on why. It does not wait. */
    void interrupt(String reason) {
        Recording now = running;
        if (now != null) {
            now.end(reason);
        }
    }

    public void delete(Path take) throws IOException {
        checkEndedTake(take);
        Files.delete(take);
        findUnsaved();
    }

    /** The take stays in the data folder unless its copy is whole. */
    public void keep(Path take, Path target, boolean replace) throws IOException {
        checkEndedTake(take);
        if (Files.exists(target) && Files.isSameFile(take, target)) {
            return;
        }
        WavWriter.checkTarget(target, replace);
        try (InputStream content = Files.newInputStream(take)) {
            WholeFile.write(target, content, replace);
        }
        delete(take);
    }

    void close() {
        Recording now = running;
        if (now != null) {
            now.stop();
            Futures.settle(now.result(), Duration.ofSeconds(5));
        }
    }
}
