package org.g2kit.engine.dsp;

/** Finds the rising edges of a signal, which counts as low before its first reading. */
public final class Edge {
    private boolean wasHigh;

    /** Takes the next reading. */
    public boolean rises(boolean high) {
        boolean rose = high && !wasHigh;
        wasHigh = high;
        return rose;
    }

    public boolean isHigh() {
        return wasHigh;
    }
}
