package org.g2kit.editor.view;

import static org.g2kit.editor.api.GraphView.FULL;

/** The values at the two ends of a graph's width or height. */
record Axis(double start, double end) {
    /** A value beyond an end is put at that end. */
    int place(double value) {
        double share = (value - start) / (end - start);
        return share <= 0 ? 0 : share >= 1 ? FULL : (int) (share * FULL + 0.5);
    }
}
