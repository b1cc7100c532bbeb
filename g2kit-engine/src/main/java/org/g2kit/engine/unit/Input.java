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

    private double[] samples = ZEROS;
    private @Nullable Output source;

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

    public double at(int t) {
        return samples[t];
    }

    public boolean isHigh(int t) {
        return samples[t] > 0;
    }
}
