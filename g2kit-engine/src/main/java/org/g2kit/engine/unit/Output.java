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

    /** Each place as a double, because a loop that converts them is not vectorized. */
    private static final double[] PLACES = new double[BLOCK];

    static {
        for (int t = 0; t < BLOCK; t++) {
            PLACES[t] = t;
        }
    }

    private final double[] samples = new double[BLOCK];
    private boolean isPerTick;
    private boolean isInLoop;
    private boolean isHeld;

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

    /** Called whenever a new program starts. In a loop, its block is not known until it is over. */
    public void setInLoop(boolean inLoop) {
        isInLoop = inLoop;
        isHeld = false;
    }

    /** Whether it has one value throughout the block. Only a control signal is looked at. */
    boolean isSteady(int frames) {
        if (isHeld || !isPerTick || isInLoop) {
            return isHeld;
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
    public void setProduct(double[] a, double[] b, int frames) {
        for (int t = 0; t < frames; t++) {
            samples[t] = a[t] * b[t];
        }
        settle(frames);
    }

    /** Sets some samples to a straight line, which must stay within the range of a cable. */
    public void setLine(int from, int to, double first, double slope) {
        double atZero = first - slope * from;
        for (int t = from; t < to; t++) {
            samples[t] = atZero + slope * PLACES[t] + ROUNDER - ROUNDER;
        }
    }

    /** Keeps the first value for this block and those that follow, until {@link #release}. */
    public void holdFirst() {
        if (!isHeld || samples[1] != samples[0]) {
            Arrays.fill(samples, samples[0]);
        }
        isHeld = true;
    }

    public void release() {
        isHeld = false;
    }

    public boolean isHeld() {
        return isHeld;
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
