package org.g2kit.engine.modules.filter;

import org.g2kit.engine.dsp.Integrators;

/** A state-variable stage whose low and band outputs have zeros at half the sample rate. */
final class SmoothedLoop {
    private final Integrators loop = new Integrators(4);
    private double low1;
    private double low2;
    private double band1;

    void run(double x, double h, double d) {
        low2 = low1;
        low1 = loop.low();
        band1 = loop.band();
        loop.run(x, 2 * h, 2 * (1 - h) * d * d);
    }

    double low() {
        return (loop.low() + 2 * low1 + low2) / 4;
    }

    /** The low-pass of 6 dB. */
    double gentleLow() {
        return (loop.low() + loop.band() + low1 + band1) / 2;
    }

    double band() {
        return (loop.band() + band1) / 2;
    }

    double high() {
        return loop.high();
    }
}
