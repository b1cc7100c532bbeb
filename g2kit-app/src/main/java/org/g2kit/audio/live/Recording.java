package org.g2kit.audio.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.g2kit.audio.WavWriter;
import org.g2kit.support.Problems;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/** Writes what is played to a WAV file, on a thread of its own. The file is whole up to the last moment, also after a crash. */
public final class Recording {
    /** The disk may stall for this long before anything is lost. */
    private static final int SECONDS_IN_HAND = 20;

    /** No buffer is this long, so a card that takes nothing for longer is hanging. */
    private static final long STALL_NANOS = 1_000_000_000;

    /**
     * How it has ended.
     *
     * @param secondsMissed how long the sound stood still meanwhile
     * @param problem a sentence on why it ended early, or empty
     */
    public record Result(Path file, double secondsMissed, String problem) {}

    private final Path file;
    private final SampleRing ring;
    private final WavWriter writer;
    private final CompletableFuture<Result> result = new CompletableFuture<>();

    /** Null while it goes on. */
    private volatile @Nullable String endedBecause;

    private final AtomicLong frames = new AtomicLong();
    private final AtomicLong nanosMissed = new AtomicLong();
    private long takenAt = System.nanoTime();

    Recording(Path file, int rate) throws IOException {
        this.file = file;
        ring = new SampleRing(2, rate, SECONDS_IN_HAND * rate);
        writer = WavWriter.inPlace(file, new WavWriter.Format(2, rate, false));
        Threads.named("g2kit-recording").newThread(this::write).start();
    }

    /** For the audio thread. */
    void take(float[][] samples, int count, int rate) {
        if (endedBecause != null) {
            return;
        }
        long now = System.nanoTime();
        nanosMissed.addAndGet(now - takenAt > STALL_NANOS ? now - takenAt : 0);
        takenAt = now;
        if (rate != ring.rate()) {
            endedBecause = "The sample rate has changed.";
        } else if (!ring.write(samples, count)) {
            endedBecause = "The disk could not keep up.";
        }
    }

    private void write() {
        float[][] portion = new float[2][WavWriter.PORTION];
        try (WavWriter closed = writer) {
            for (boolean isLast = false; !isLast; ) {
                isLast = endedBecause != null;
                for (int count = ring.waiting(); count > 0; count = ring.waiting()) {
                    int taken = Math.min(count, WavWriter.PORTION);
                    ring.read(portion, taken);
                    closed.write(portion, taken);
                    closed.secure();
                    frames.addAndGet(taken);
                }
                closed.secure();
                LockSupport.parkNanos(isLast ? 0 : 50_000_000);
            }
        } catch (IOException e) {
            endedBecause = Problems.cause(e);
        }
        result.complete(new Result(file, nanosMissed.get() * 1e-9, Objects.requireNonNullElse(endedBecause, "")));
    }

    public Path file() {
        return file;
    }

    public double seconds() {
        return (double) frames.get() / ring.rate();
    }

    public void stop() {
        end("");
    }

    /** Takes a sentence on why it ends early. */
    public void end(String reason) {
        endedBecause = Objects.requireNonNullElse(endedBecause, reason);
    }

    /** It ends once the file is closed. */
    public CompletableFuture<Result> result() {
        return result;
    }
}
