package org.g2kit.audio.live;

import java.util.Arrays;
import org.g2kit.engine.AudioStream;
import org.g2kit.support.Threads;

/** An audio input, which a thread of its own reads so that the audio thread never waits for it. */
final class LineIn implements AudioStream, AutoCloseable {
    private static final int PORTION = 128;

    private final SoundDevices.In in;
    private final SampleRing ring;
    private final int channels;

    /** So many frames are kept in hand, since the two cards deliver and ask in bursts. */
    private final int reserve;

    private boolean isFlowing;
    private volatile boolean isLost;

    LineIn(SoundDevices.In in, int outputBuffer) {
        this.in = in;
        channels = in.channels();
        reserve = Math.max(4 * PORTION, outputBuffer);
        ring = new SampleRing(channels, in.rate(), in.rate() + 4 * reserve);
        Threads.named("g2kit-line-in").newThread(this::capture).start();
    }

    private void capture() {
        byte[] bytes = new byte[2 * channels * PORTION];
        float[][] samples = new float[channels][PORTION];
        while (in.read(bytes)) {
            for (int i = 0; i < channels * PORTION; i++) {
                samples[i % channels][i / channels] = ((bytes[2 * i + 1] << 8) | (bytes[2 * i] & 0xFF)) / 32_768f;
            }
            ring.write(samples, PORTION);
        }
        isLost = true;
    }

    boolean isLost() {
        return isLost;
    }

    @Override
    public int channels() {
        return channels;
    }

    @Override
    public int rate() {
        return ring.rate();
    }

    /** The clocks of two cards drift apart, so now and then some frames are left out, or there is a gap. */
    @Override
    public void read(float[][] into, int frames) {
        int waiting = ring.waiting();
        isFlowing = waiting >= (isFlowing ? frames : reserve);
        if (waiting > 3 * reserve) {
            ring.skip(waiting - reserve);
        }
        if (isFlowing) {
            ring.read(into, frames);
        } else {
            for (float[] samples : into) {
                Arrays.fill(samples, 0, frames, 0);
            }
        }
    }

    @Override
    public void close() {
        in.close();
    }
}
