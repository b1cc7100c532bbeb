package org.g2kit.engine.unit;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An input jack of one voice. */
public final class Input {
    private static final double[] ZEROS = new double[BLOCK];
    private static final double[] ONES = new double[BLOCK];

    static {
        Arrays.fill(ONES, 1);
    }

    private final boolean isAudio;
    private double[] samples = ZEROS;
    private @Nullable Output source;

    public Input() {
        this(false);
    }

    /** Only an audio input may be read between ticks, unless its module is uprated. */
    public Input(boolean isAudio) {
        this.isAudio = isAudio;
    }

    public boolean isAudio() {
        return isAudio;
    }

    public void connect(Output output) {
        source = output;
        samples = output.samples();
    }

    /** Makes it read 1.0, rather than 0, while it has no cable. */
    public Input orOne() {
        if (source == null) {
            samples = ONES;
        }
        return this;
    }

    public @Nullable Output source() {
        return source;
    }

    public boolean isConnected() {
        return source != null;
    }

    public double[] samples() {
        return samples;
    }

    /** Whether it is known to have one value throughout the block. */
    public boolean isSteady(int frames) {
        return source == null || source.isSteady(frames);
    }

    public double at(int t) {
        return samples[t];
    }

    public boolean isHigh(int t) {
        return samples[t] > 0;
    }
}
