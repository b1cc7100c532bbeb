package org.g2kit.engine.unit;

import static org.g2kit.engine.unit.Laws.BLOCK;

/** An output jack of one voice, with its signal for the present block. */
public final class Output {
    /** The highest value of a cable's 24 bits. The lowest is -4. */
    public static final double MAX = 4 - 0x1p-21;

    /** Adding this to a double, and taking it away again, leaves only the bits that a cable has. */
    private static final double ROUNDER = 0x1.8p31;

    private final double[] samples = new double[BLOCK];
    private boolean isHeld;

    /** A held output is set once a tick, and keeps that value for the tick's four samples. */
    public Output(boolean isHeld) {
        this.isHeld = isHeld;
    }

    public boolean isHeld() {
        return isHeld;
    }

    void setEachSample() {
        isHeld = false;
    }

    /** It saturates, as every cable does. */
    public void set(int t, double value) {
        double rounded = value + ROUNDER - ROUNDER;
        put(t, Math.abs(rounded) >= 4 ? (rounded > 0 ? MAX : -4) : rounded);
    }

    public void set(int t, boolean high) {
        put(t, high ? 1 : 0);
    }

    private void put(int t, double value) {
        samples[t] = value;
        if (isHeld) {
            samples[t + 1] = value;
            samples[t + 2] = value;
            samples[t + 3] = value;
        }
    }

    /** The array itself, which each block fills again. */
    public double[] samples() {
        return samples;
    }

    public double at(int t) {
        return samples[t];
    }
}
