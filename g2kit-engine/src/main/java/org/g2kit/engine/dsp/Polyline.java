package org.g2kit.engine.dsp;

import static org.g2kit.engine.dsp.Maths.clip;

/** Straight lines through points, which stay level beyond the first and the last. */
public final class Polyline {
    private final double[] xs;
    private final double[] ys;

    public Polyline(double[] xs, double[] ys) {
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    public double at(double x) {
        int i = 1;
        while (i < xs.length - 1 && x > xs[i]) {
            i++;
        }
        return ys[i - 1] + (ys[i] - ys[i - 1]) * clip((x - xs[i - 1]) / (xs[i] - xs[i - 1]), 0, 1);
    }
}
