package org.g2kit.engine.dsp;

import static org.g2kit.engine.dsp.Maths.keep;

/** An envelope follower of two steps: a peak that rises at once, and a level that moves towards it. */
public final class Follower {
    private double peak;
    private double level;

    /** Each coefficient is the share of the distance that one step covers. */
    public double next(double size, double peakFall, double rise, double fall) {
        peak = size > peak ? size : keep(peak + peakFall * (size - peak));
        level = keep(level + (peak > level ? rise : fall) * (peak - level));
        return level;
    }

    public double level() {
        return level;
    }

    /** The coefficient that covers 99% of a distance in so many steps. */
    public static double coefficient(double steps) {
        return 1 - Math.pow(100, -1 / steps);
    }
}
