package org.g2kit.audio.live;

import java.util.Arrays;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Sums the engine and a preview, at the engine's rate. Each fades out before another takes its place. */
final class Blend implements AudioStream {
    private static final int PORTION = 96;

    final Channel engine = new Channel();
    final Channel preview = new Channel();
    private final float[][] portion = new float[2][PORTION];

    /** Any thread may set its source. */
    static final class Channel {
        private final Ramp level = new Ramp();
        private volatile @Nullable AudioStream wanted;
        private volatile boolean isHeard = true;
        private @Nullable AudioStream playing;

        void setSource(@Nullable AudioStream source) {
            wanted = source;
        }

        /** One that is not heard runs all the same. */
        void setHeard(boolean heard) {
            isHeard = heard;
        }

        /** For the audio thread, once a source has failed. */
        void drop() {
            wanted = null;
            playing = null;
        }

        private boolean read(float[][] into, int frames, boolean isCovered) {
            AudioStream next = wanted;
            playing = playing == null || level.isShut() ? next : playing;
            if (playing == null) {
                return false;
            }
            level.set(playing.equals(next) && isHeard && !isCovered ? 1 : 0);
            playing.read(into, frames);
            level.apply(into, frames, Engine.RATE);
            return true;
        }
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public int rate() {
        return Engine.RATE;
    }

    @Override
    public void read(float[][] channels, int frames) {
        Arrays.fill(channels[0], 0, frames, 0);
        Arrays.fill(channels[1], 0, frames, 0);
        for (int done = 0; done < frames; done += PORTION) {
            int count = Math.min(PORTION, frames - done);
            // A patch that plays by itself would drown the preview.
            if (engine.read(portion, count, preview.wanted != null)) {
                add(channels, done, count);
            }
            if (preview.read(portion, count, false)) {
                add(channels, done, count);
            }
        }
    }

    private void add(float[][] sums, int start, int count) {
        for (int channel = 0; channel < portion.length; channel++) {
            for (int i = 0; i < count; i++) {
                sums[channel][start + i] += portion[channel][i];
            }
        }
    }
}
