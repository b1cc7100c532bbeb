package org.g2kit.editor.sound;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.g2kit.audio.WavWriter;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.Recording;
import org.g2kit.editor.loop.Futures;
import org.g2kit.format.TextFiles;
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

    /** It names the take that is running, so that the next run can tell of one that a crash or Quit has ended. */
    private Path marker() {
        return home.recordings().resolve(".running");
    }

    void tellOfUnfinished() {
        try {
            if (Files.exists(marker())) {
                notices.accept(
                        "A recording was running when g2kit ended. It is kept as " + TextFiles.read(marker(), 1) + ".");
                Files.delete(marker());
            }
        } catch (IOException e) {
            notices.accept("A recording may have been left in " + home.recordings() + ". " + Problems.sentence(e));
        }
    }

    private void forgetMarker() {
        try {
            Files.deleteIfExists(marker());
        } catch (IOException e) {
            notices.accept(Problems.sentence(e));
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
        Files.writeString(marker(), file.toString());
        Recording next = player.record(file);
        running = next;
        Future<?> unused = next.result().thenAccept(result -> {
            if (!result.problem().isEmpty()) {
                forgetMarker();
                notices.accept(
                        "The recording has ended. " + result.problem() + " It is kept as " + result.file() + ".");
            }
        });
    }

    /** Ends with the file, once that is closed. */
    public CompletableFuture<Path> stop() {
        Recording now = running;
        if (now == null || now.result().isDone()) {
            throw new BadInput("Nothing is being recorded.");
        }
        now.stop();
        return now.result().thenApply(result -> {
            forgetMarker();
            return result.file();
        });
    }

    /** The take stays in the data folder unless its copy is whole. */
    public void keep(Path take, Path target, boolean replace) throws IOException {
        Recording now = running;
        if (!home.recordings().equals(take.getParent())
                || !Files.isRegularFile(take)
                || (now != null && !now.result().isDone() && now.file().equals(take))) {
            throw new BadInput("That is not a recording which has ended.");
        } else if (Files.exists(target) && Files.isSameFile(take, target)) {
            return;
        }
        WavWriter.checkTarget(target, replace);
        try (InputStream content = Files.newInputStream(take)) {
            WholeFile.write(target, content, replace);
        }
        Files.delete(take);
    }

    void close() {
        Recording now = running;
        if (now != null) {
            now.stop();
            Futures.settle(now.result(), Duration.ofSeconds(5));
        }
    }
}
