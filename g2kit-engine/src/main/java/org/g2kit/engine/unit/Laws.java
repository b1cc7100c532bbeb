package org.g2kit.engine.unit;

/** The G2's rates, and the curves that many modules share. A signal of 1.0 is 64 units. */
public final class Laws {
    /** Samples a second. */
    public static final int FS = 96_000;

    /** Ticks a second, which is the rate of control signals. */
    public static final int FC = 24_000;

    /** Samples to a tick. */
    public static final int TICK = FS / FC;

    /** The most samples that are worked out in one go. A MIDI message takes as long, so none arrives within its block. */
    public static final int BLOCK = 96;

    /** The frequency of pitch 0. */
    public static final double E4 = 440 * Math.pow(2, -5 / 12.0);

    private Laws() {}

    public static double lin(double v) {
        return v >= 127 ? 1 : v / 128;
    }

    public static double bip(double v) {
        return v >= 127 ? 1 : (v - 64) / 64;
    }

    public static double cub(double v) {
        double r = v / 127;
        return 0.01 * r + 0.99 * r * r * r;
    }

    /** In seconds. */
    public static double envelopeTime(double v) {
        double r = (v + 40.167) / 167.167;
        double r4 = (r * r) * (r * r);
        return 45 * r4 * r4;
    }

    /** The instrument's stand-in for sin(πx/2), for x from -1 to 1. */
    public static double sineCurve(double x) {
        double x2 = x * x;
        return x * (1.570326 + x2 * (-0.641942 + x2 * 0.071614));
    }

    /** The tempo of a ClkGen, or of an LFO in its BPM range. */
    public static double beatsPerMinute(double v) {
        return v <= 32 ? 24 + 2 * v : v <= 96 ? 56 + v : 2 * v - 40;
    }
}
