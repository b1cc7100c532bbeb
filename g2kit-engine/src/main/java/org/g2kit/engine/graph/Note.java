package org.g2kit.engine.graph;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** What an envelope does before, during and after a gate that outlasts all its stages. */
final class Note {
    /** A level that is within this share of the axis from where it ends counts as having arrived. */
    private static final double ARRIVED = 0.002;

    /** The shares of the graph's least length that the rest at each end, and the sustain, are given. */
    private static final double MARGIN = 0.03;

    private static final double SUSTAIN = 0.2;

    private final double rest;
    private final double[] held;
    private final double[] released;

    private Note(double rest, double[] held, double[] released) {
        this.rest = rest;
        this.held = held;
        this.released = released;
    }

    /** The supplier runs the module until it has settled, and gives its levels on the way. */
    static Note played(Solo solo, Supplier<double[]> settling) {
        double rest = last(settling.get());
        solo.hold(1);
        double[] held = settling.get();
        solo.hold(0);
        return new Note(rest, held, settling.get());
    }

    /** Cuts the waits short. A note that is shorter than the least length is not stretched, so that it looks short. */
    Plot plot(int leastLength, double bottom, double top) {
        double tolerance = ARRIVED * (top - bottom);
        int margin = (int) (MARGIN * leastLength);
        int rise = untilArrived(held, tolerance);
        boolean sustains = Math.abs(last(held) - last(released)) > tolerance;
        int release = margin + rise + (sustains ? (int) (SUSTAIN * leastLength) : 0);
        int fall = untilArrived(released, tolerance);
        double[] levels = new double[Math.max(leastLength, release + fall + margin)];
        Arrays.fill(levels, 0, margin, rest);
        System.arraycopy(held, 0, levels, margin, rise);
        Arrays.fill(levels, margin + rise, release, last(held));
        System.arraycopy(released, 0, levels, release, fall);
        Arrays.fill(levels, release + fall, levels.length, last(released));
        return new Plot(levels, bottom, top, sustains ? OptionalInt.of(release - 1) : OptionalInt.empty());
    }

    private static int untilArrived(double[] levels, double tolerance) {
        int length = levels.length;
        while (length > 0 && Math.abs(levels[length - 1] - last(levels)) <= tolerance) {
            length--;
        }
        return length;
    }

    private static double last(double[] levels) {
        return levels[levels.length - 1];
    }
}
