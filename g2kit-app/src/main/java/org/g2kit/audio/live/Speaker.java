package org.g2kit.audio.live;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.LiveEngine;
import org.g2kit.engine.Resampler;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The audio thread. It makes each piece of sound only when the output has room for it, so that a key is heard soon. It
 * shares only volatile fields and queues without locks with other threads.
 */
final class Speaker implements AutoCloseable {
    static final String THREAD_NAME = "g2kit-audio";
    static final int FRAME_SIZE = 4;
    static final int USUAL_RATE = 48_000;

    private static final int LONGEST_PERIOD = 512;

    final Blend blend = new Blend();
    final LoadGovernor governor = new LoadGovernor();
    final Ramp volume = new Ramp();
    final Ramp unmuted = new Ramp();

    private final Thread thread = Threads.named(THREAD_NAME).newThread(this::run);
    private final float[][] samples = new float[2][LONGEST_PERIOD];
    private final AtomicInteger dropOuts = new AtomicInteger();

    /** The bits of floats, which compare as the numbers do. */
    private final AtomicInteger peak = new AtomicInteger();

    private final AtomicInteger reduction = new AtomicInteger();
    private volatile @Nullable Route route;
    private volatile @Nullable LiveEngine engine;
    private volatile @Nullable Recording recording;
    private volatile @Nullable Throwable failure;
    private volatile boolean isClosed;

    /** An output, with what depends on its rate. */
    static final class Route {
        final SoundDevices.Out out;
        final int rate;
        final int buffer;
        private final AudioStream stream;
        private final Limiter limiter;
        private final int period;
        private final byte[] bytes = new byte[(LONGEST_PERIOD + Limiter.STEP) * FRAME_SIZE];

        /** The frames at the start of the bytes that the card had no room for yet. */
        private int made;

        /** A gap in silence is no drop-out. */
        private boolean isAudible;

        private long written;
        private volatile long wroteAt = System.nanoTime();
        private volatile boolean isLost;

        /** At the same rate it goes on where the one before stands, so that a recording has no click. */
        private Route(SoundDevices.Out out, Blend blend, @Nullable Route before) {
            this.out = out;
            rate = out.rate();
            buffer = out.bufferFrames();
            Route same = before != null && before.rate == rate ? before : null;
            stream = same == null ? Resampler.of(blend, rate) : same.stream;
            limiter = same == null ? new Limiter(rate) : same.limiter;
            period = Limiter.STEP * Math.max(1, Math.min(LONGEST_PERIOD, buffer / 4) / Limiter.STEP);
        }

        /** Whether it has failed, or has taken nothing for this long. */
        boolean isGone(Duration patience) {
            return isLost || System.nanoTime() - wroteAt > patience.toNanos();
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Where the system heeds it, sound goes before drawing.
    Speaker() {
        thread.setPriority(Thread.MAX_PRIORITY);
        thread.start();
    }

    /** With null, nothing runs. The caller closes the output that was in use. */
    @Nullable
    Route use(SoundDevices.@Nullable Out out) {
        Route next = out == null ? null : new Route(out, blend, route);
        route = next;
        return next;
    }

    int rate() {
        Route now = route;
        return now == null ? USUAL_RATE : now.rate;
    }

    void setEngine(@Nullable LiveEngine next) {
        engine = next;
        blend.engine.setSource(next == null ? null : next.stereo());
    }

    void setRecording(@Nullable Recording next) {
        recording = next;
    }

    /** How often a sound card has run dry. */
    int dropOuts() {
        return dropOuts.get();
    }

    /** The highest level before the mute since the last call, with 1.0 for full scale. */
    float takePeak() {
        return Float.intBitsToFloat(peak.getAndSet(0));
    }

    /** The most that the limiter has taken away since the last call, as a share. */
    float takeReduction() {
        return Float.intBitsToFloat(reduction.getAndSet(0));
    }

    /** What has stopped the engine since the last call, if anything. */
    @Nullable
    Throwable takeFailure() {
        Throwable found = failure;
        failure = found == null ? failure : null;
        return found;
    }

    private void run() {
        try {
            while (!isClosed) {
                Route now = route;
                int room = now == null || now.isLost ? 0 : now.out.room();
                if (now != null && room > 0) {
                    play(now, room);
                }
                if (now == null || room <= now.period) {
                    // Unlike parking, sleeping asks Windows for its fine timer.
                    Thread.sleep(now == null ? 20 : now.buffer > 2048 ? 4 : 1);
                }
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void play(Route now, int room) {
        // The room is filled to the last frame. A card that is left short may not ask again until it is nearly dry.
        int wanted = Math.min(room, now.period);
        int frames = (wanted - now.made + Limiter.STEP - 1) / Limiter.STEP * Limiter.STEP;
        if (frames > 0) {
            long start = System.nanoTime();
            make(now, frames);
            governor.count((System.nanoTime() - start) * 1e-9, (double) frames / now.rate, engine);
        }
        now.isLost = !now.out.write(now.bytes, wanted * FRAME_SIZE);
        now.made += frames - wanted;
        System.arraycopy(now.bytes, wanted * FRAME_SIZE, now.bytes, 0, now.made * FRAME_SIZE);
        long time = System.nanoTime();
        // Some cards never own up to being empty, so the clock counts too. All take a moment to settle after opening.
        boolean ranDry = room >= now.buffer || (time - now.wroteAt) * 1e-9 * now.rate > now.buffer;
        if (ranDry && now.isAudible && now.written > now.rate && !(now.out instanceof SilentOutput)) {
            dropOuts.incrementAndGet();
        }
        now.written += wanted;
        now.wroteAt = time;
    }

    private void make(Route now, int frames) {
        try {
            now.stream.read(samples, frames);
        } catch (RuntimeException | LinkageError bug) {
            engine = null;
            blend.engine.drop();
            failure = bug;
        }
        volume.apply(samples, frames, now.rate);
        reduction.accumulateAndGet(Float.floatToIntBits((float) (1 - now.limiter.run(samples, frames))), Math::max);
        Recording taking = recording;
        if (taking != null) {
            taking.take(samples, frames, now.rate);
        }
        float highest = 0;
        for (int i = 0; i < frames; i++) {
            highest = Math.max(highest, Math.max(Math.abs(samples[0][i]), Math.abs(samples[1][i])));
        }
        now.isAudible = highest * Short.MAX_VALUE >= 1;
        peak.accumulateAndGet(Float.floatToIntBits(highest), Math::max);
        unmuted.apply(samples, frames, now.rate);
        for (int i = 0, at = now.made * FRAME_SIZE; i < 2 * frames; i++) {
            int value = Math.round(samples[i & 1][i >> 1] * Short.MAX_VALUE);
            now.bytes[at + 2 * i] = (byte) value;
            now.bytes[at + 2 * i + 1] = (byte) (value >> 8);
        }
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
