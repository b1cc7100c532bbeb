package org.g2kit.engine.dsp;

import java.util.Arrays;

/** Functions that are cheap enough to call for every sample. */
public final class Maths {
    /** Smaller values are dropped from state, because some processors are very slow on subnormal numbers. */
    private static final double NEGLIGIBLE = 1e-15;

    private static final double LN2 = Math.log(2);
    private static final int OCTAVE_PARTS = 64;
    private static final double[] POWERS = new double[OCTAVE_PARTS];

    static {
        Arrays.setAll(POWERS, i -> Math.pow(2, (double) i / OCTAVE_PARTS));
    }

    private Maths() {}

    public static double clip(double x, double low, double high) {
        return x < low ? low : x > high ? high : x;
    }

    public static int clip(int x, int low, int high) {
        return Math.max(low, Math.min(high, x));
    }

    public static double clip(double x, double limit) {
        return Math.abs(x) > limit ? Math.copySign(limit, x) : x;
    }

    /** For a value that is kept from sample to sample: it saturates at the limit, and decays to exactly 0. */
    public static double keep(double x, double limit) {
        double size = Math.abs(x);
        return size > limit ? Math.copySign(limit, x) : size < NEGLIGIBLE ? 0 : x;
    }

    /** The same, for a value that cannot grow beyond its input. */
    public static double keep(double x) {
        return Math.abs(x) < NEGLIGIBLE ? 0 : x;
    }

    /**
     * Does what {@link #keep(double, double)} does, without a branch. It takes longer to give its result, but suits loops
     * that can be vectorized and signals that hit the limit at random.
     */
    public static double saturate(double x, double limit) {
        return (Math.abs(x + limit) - Math.abs(x - limit)) * 0.5;
    }

    /** Brings a phase into the range from -1 up to 1, by adding a multiple of 2. */
    public static double wrap(double phase) {
        return phase - 2 * Math.floor((phase + 1) * 0.5);
    }

    public static double fraction(double x) {
        return x - Math.floor(x);
    }

    /** A triangle that is 0 at whole cycles and 1 halfway between. */
    public static double tri(double cycles) {
        return 2 * Math.abs(cycles - Math.rint(cycles));
    }

    public static double sine(double cycles) {
        return cosine(cycles - 0.25);
    }

    public static double cosine(double cycles) {
        return halfSine(0.5 - tri(cycles));
    }

    /** A polynomial that was fitted to sin(πx) for x from -½ to ½. It is good to 1e-8. */
    private static double halfSine(double x) {
        double x2 = x * x;
        double x4 = x2 * x2;
        return x
                * ((3.1415925798 - x2 * 5.1677068662)
                        + x4 * ((2.5500311935 - x2 * 0.59804419391) + x4 * 0.077218386157));
    }

    /** Replaces each number of cycles by its sine, in loops that are small enough to be vectorized. */
    public static void sines(double[] cycles, int count) {
        for (int i = 0; i < count; i++) {
            cycles[i] = 0.5 - tri(cycles[i] - 0.25);
        }
        for (int i = 0; i < count; i++) {
            cycles[i] = halfSine(cycles[i]);
        }
    }

    /** Two to the power of x, good to one part in 1e9, for x from -1000 to 1000. */
    public static double exp2(double x) {
        double nearest = Math.rint(x * OCTAVE_PARTS);
        int parts = (int) nearest;
        double rest = (x - nearest * (1.0 / OCTAVE_PARTS)) * LN2;
        double octaves = Double.longBitsToDouble((long) (1023 + (parts >> 6)) << 52);
        return octaves * POWERS[parts & (OCTAVE_PARTS - 1)] * (1 + rest + rest * rest * (0.5 + rest * (1.0 / 6)));
    }

    /** Adds the first samples of a signal, times a gain, to those of a sum. */
    public static void addScaled(double[] sums, double[] signal, double gain, int frames) {
        for (int t = 0; t < frames; t++) {
            sums[t] += gain * signal[t];
        }
    }

    public static double log2(double x) {
        return Math.log(x) / LN2;
    }

    public static double gainOf(double decibels) {
        return exp2(decibels * 0.16609640474436813);
    }
}
