package org.g2kit.engine.dsp;

import static org.g2kit.engine.dsp.Maths.keep;

/** The loop of two integrators that makes a state-variable filter. */
public final class Integrators {
    private final double lowLimit;
    private final double bandLimit;
    private double low;
    private double band;
    private double high;

    public Integrators(double limit) {
        this(limit, limit);
    }

    public Integrators(double lowLimit, double bandLimit) {
        this.lowLimit = lowLimit;
        this.bandLimit = bandLimit;
    }

    /** Takes a sample, with the frequency coefficient f and the damping q. */
    public void run(double input, double f, double q) {
        low = keep(low + f * band, lowLimit);
        high = input - q * band - low;
        band = keep(band + f * high, bandLimit);
    }

    /** Takes a sample, and gives that of a second-order all-pass. */
    public double allPass(double input, double f, double q) {
        run(input, f, q);
        return low + high - q * band;
    }

    public double low() {
        return low;
    }

    public double band() {
        return band;
    }

    public double high() {
        return high;
    }
}
