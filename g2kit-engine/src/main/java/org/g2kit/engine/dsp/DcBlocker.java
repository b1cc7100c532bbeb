package org.g2kit.engine.dsp;

import static org.g2kit.engine.dsp.Maths.keep;

/** A high-pass of one pole. */
public final class DcBlocker {
    private final double pole;
    private double previous;
    private double output;

    /** The corner is a share of the sample rate. */
    public DcBlocker(double corner) {
        pole = Math.exp(-2 * Math.PI * corner);
    }

    public double next(double x) {
        output = keep(x - previous + pole * output);
        previous = x;
        return output;
    }
}
