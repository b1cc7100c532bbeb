package org.g2kit.audio.live;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.g2kit.audio.Score;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Event;
import org.g2kit.model.Document;
import org.g2kit.model.Performance;
import org.g2kit.support.Threads;

/** Plays a short phrase on a patch. It is worked out ahead on a thread of its own, so it takes no time from the engine. */
public final class Preview {
    private static final int PORTION = 960;
    private static final double HOLD = 1.5;
    private static final double LONGEST_TAIL = 3;
    private static final double FADE = 0.5;
    private static final double QUIET = 1e-4;

    /** How it ended. */
    public enum Outcome {
        HEARD,
        SILENT,
        STOPPED
    }

    private final SampleRing ring = new SampleRing(2, Engine.RATE, 2 * Engine.RATE);
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();

    /** Calls {@code start} once enough is ready, unless it has been stopped by then. */
    Preview(Document document, Consumer<Preview> start) {
        Threads.named("g2kit-preview")
                .newThread(() -> {
                    try {
                        outcome.complete(play(document, start));
                    } catch (RuntimeException | OutOfMemoryError e) {
                        outcome.completeExceptionally(e);
                    }
                })
                .start();
    }

    private Outcome play(Document document, Consumer<Preview> start) {
        Engine engine = Engine.of(document);
        Score score = Score.phrase(Score.USUAL_VELOCITY, HOLD);
        score.play(engine, document, any -> {});
        if (document instanceof Performance performance) {
            // A performance is often stored with its clock stopped.
            int tempo = performance.settings().tempo();
            engine.schedule(
                    0, new Event.Clock(Math.max(Event.Clock.SLOWEST, Math.min(Event.Clock.FASTEST, tempo)), true));
        }
        AudioStream stream = engine.stereo(Engine.RATE);
        float[][] portion = new float[2][PORTION];
        double end = score.seconds() + LONGEST_TAIL;
        double heardAt = -1;
        boolean hasStarted = false;
        for (long frame = 0; frame < end * Engine.RATE && !outcome.isDone(); frame += PORTION) {
            double seconds = (double) frame / Engine.RATE;
            stream.read(portion, PORTION);
            heardAt = fade(portion, end - seconds) > QUIET ? seconds : heardAt;
            end = seconds > Math.max(score.seconds(), heardAt) + FADE ? seconds : end;
            while (!ring.write(portion, PORTION) && !outcome.isDone()) {
                pause();
            }
            if (!hasStarted && seconds >= 0.25) {
                hasStarted = true;
                start.accept(this);
            }
        }
        while (ring.waiting() > 0 && !outcome.isDone()) {
            pause();
        }
        return heardAt < 0 ? Outcome.SILENT : Outcome.HEARD;
    }

    /** Fades out over the last moments, and returns the peak. */
    private static double fade(float[][] portion, double secondsLeft) {
        double peak = 0;
        for (float[] samples : portion) {
            for (int i = 0; i < PORTION; i++) {
                samples[i] = (float) (samples[i]
                        * Math.max(0, Math.min(1, (secondsLeft - (double) i / Engine.RATE) / FADE)));
                peak = Math.max(peak, Math.abs(samples[i]));
            }
        }
        return peak;
    }

    private static void pause() {
        LockSupport.parkNanos(20_000_000);
    }

    AudioStream stream() {
        return ring;
    }

    public void stop() {
        outcome.complete(Outcome.STOPPED);
    }

    public CompletableFuture<Outcome> outcome() {
        return outcome;
    }
}
