package org.g2kit.engine.dsp;

import static org.g2kit.engine.dsp.Maths.keep;

/** A second-order section. */
public final class Biquad {
    private double b0;
    private double b1;
    private double b2;
    private double a1;
    private double a2;
    private double x1;
    private double x2;
    private double y1;
    private double y2;

    /** Becomes the bilinear transform of (n2 s² + n1 s + n0)/(s² + d1 s + d0), with s = (z - 1)/(z + 1). */
    public Biquad set(double n2, double n1, double n0, double d1, double d0) {
        double scale = 1 / (1 + d1 + d0);
        b0 = (n2 + n1 + n0) * scale;
        b1 = 2 * (n0 - n2) * scale;
        b2 = (n2 - n1 + n0) * scale;
        a1 = 2 * (d0 - 1) * scale;
        a2 = (1 - d1 + d0) * scale;
        return this;
    }

    /** The same for the first-order (n1 s + n0)/(s + d0). */
    public Biquad set(double n1, double n0, double d0) {
        b0 = (n1 + n0) / (1 + d0);
        b1 = (n0 - n1) / (1 + d0);
        a1 = (d0 - 1) / (1 + d0);
        b2 = 0;
        a2 = 0;
        return this;
    }

    public double next(double x) {
        double y = keep(b0 * x + (b1 * x1 + b2 * x2 - a2 * y2) - a1 * y1);
        x2 = x1;
        x1 = x;
        y2 = y1;
        y1 = y;
        return y;
    }
}
