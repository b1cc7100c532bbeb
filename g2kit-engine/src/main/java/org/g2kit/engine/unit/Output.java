package org.g2kit.engine.unit;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.saturate;
import static org.g2kit.engine.unit.Laws.BLOCK;
import static org.g2kit.engine.unit.Laws.TICK;

import java.util.Arrays;

/** An output jack of one voice, with its signal for the present block. */
public final class Output {
    /** The highest value of a cable's 24 bits. */
    public static final double MAX = 4 - 0x1p-21;

    /** Adding this to a value, and taking it away again, leaves only the bits that a cable has. */
    private static final double ROUNDER = 0x1.8p31;

    private final double[] samples = new double[BLOCK];
    private boolean isPerTick;
    private boolean isInLoop;

    public Output(boolean isPerTick) {
        this.isPerTick = isPerTick;
    }

    /** Whether it is set only at ticks. The samples between are filled in only if a module reads them. */
    public boolean isPerTick() {
        return isPerTick;
    }

    void setPerSample() {
        isPerTick = false;
    }

    /** Its block is then not known until it is over. */
    public void setInLoop() {
        isInLoop = true;
    }

    /** Whether it has one value throughout the block. Only a control signal is looked at. */
    boolean isSteady(int frames) {
        if (!isPerTick || isInLoop) {
            return false;
        }
        for (int t = TICK; t < frames; t += TICK) {
            if (samples[t] != samples[0]) {
                return false;
            }
        }
        return true;
    }

    /** It saturates and rounds, as a cable does. */
    public void set(int t, double value) {
        setInRange(t, clip(value, MAX));
    }

    /** For a value that cannot leave the range of a cable. */
    public void setInRange(int t, double value) {
        samples[t] = value + ROUNDER - ROUNDER;
    }

    /** Does what {@link #set} does to a block that was put straight into the array. It has no branch, so it vectorizes. */
    public void settle(int frames) {
        double[] block = samples;
        for (int t = 0; t < frames; t++) {
            block[t] = saturate(block[t], MAX) + ROUNDER - ROUNDER;
        }
    }

    /** Sets a whole block to the product of two signals. */
    public void setProduct(Input first, Input second, int frames) {
        double[] a = first.samples();
        double[] b = second.samples();
        for (int t = 0; t < frames; t++) {
            samples[t] = a[t] * b[t];
        }
        settle(frames);
    }

    /** Keeps the first value for the whole block. */
    public void holdFirst(int frames) {
        Arrays.fill(samples, 1, frames, samples[0]);
    }

    public void set(int t, boolean high) {
        samples[t] = high ? 1 : 0;
    }

    /** The highest level in the block. */
    public double peak(int frames) {
        double peak = 0;
        for (int t = 0; t < frames; t += isPerTick ? TICK : 1) {
            double size = Math.abs(samples[t]);
            peak = size > peak ? size : peak;
        }
        return peak;
    }

    /** The array itself, which each block fills again. */
    public double[] samples() {
        return samples;
    }
}
