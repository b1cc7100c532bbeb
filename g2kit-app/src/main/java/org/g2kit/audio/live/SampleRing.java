package org.g2kit.audio.live;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.g2kit.engine.AudioStream;

/** Carries sound from one thread to another. Neither waits, or takes a lock. */
final class SampleRing implements AudioStream {
    private final float[][] rings;
    private final int rate;
    private final int size;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong taken = new AtomicLong();

    SampleRing(int channels, int rate, int size) {
        rings = new float[channels][size];
        this.rate = rate;
        this.size = size;
    }

    @Override
    public int channels() {
        return rings.length;
    }

    @Override
    public int rate() {
        return rate;
    }

    int waiting() {
        return (int) (written.get() - taken.get());
    }

    int room() {
        return size - waiting();
    }

    /** Returns false, and takes nothing, unless there is room for all. */
    boolean write(float[][] channels, int frames) {
        if (frames > room()) {
            return false;
        }
        int at = (int) (written.get() % size);
        int first = Math.min(frames, size - at);
        for (int channel = 0; channel < rings.length; channel++) {
            System.arraycopy(channels[channel], 0, rings[channel], at, first);
            System.arraycopy(channels[channel], first, rings[channel], 0, frames - first);
        }
        written.addAndGet(frames);
        return true;
    }

    /** What has not arrived yet is silence. */
    @Override
    public void read(float[][] channels, int frames) {
        int count = Math.min(frames, waiting());
        int at = (int) (taken.get() % size);
        int first = Math.min(count, size - at);
        for (int channel = 0; channel < rings.length; channel++) {
            System.arraycopy(rings[channel], at, channels[channel], 0, first);
            System.arraycopy(rings[channel], 0, channels[channel], first, count - first);
            Arrays.fill(channels[channel], count, frames, 0);
        }
        taken.addAndGet(count);
    }

    /** For the thread that reads. */
    void skip(int frames) {
        taken.addAndGet(Math.min(frames, waiting()));
    }
}
