package org.g2kit.engine.graph;

import java.util.OptionalInt;

/** Values at even steps from the left of a graph to its right, and the ends of the axis to draw them on. */
public final class Plot {
    private final double[] values;
    private final double bottom;
    private final double top;
    private final OptionalInt release;

    Plot(double[] values, double bottom, double top) {
        this(values, bottom, top, OptionalInt.empty());
    }

    Plot(double[] values, double bottom, double top, OptionalInt release) {
        this.values = values;
        this.bottom = bottom;
        this.top = top;
        this.release = release;
    }

    public double[] values() {
        return values;
    }

    public double bottom() {
        return bottom;
    }

    public double top() {
        return top;
    }

    /** The step at which the gate falls, for an envelope that waits for that. */
    public OptionalInt release() {
        return release;
    }
}
