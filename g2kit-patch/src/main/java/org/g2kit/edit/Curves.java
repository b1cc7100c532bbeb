package org.g2kit.edit;

import org.g2kit.catalog.EditorRules.Bias;

/** Turns even random numbers into values. A value is given as its share of the param's maximum plus one. */
final class Curves {
    private static final double LOW = 2.5;
    private static final double HIGH = 0.4;
    private static final double CENTRE = 3;
    private static final double BELOW_FIRST_PARTIAL = 6;

    /** The Coarse of the deepest subharmonic that Randomize gives. */
    private static final double LOWEST_PARTIAL = 49 / 128.0;

    private Curves() {}

    /** A fresh value, for {@code u} from 0 to 1. */
    static double fresh(Bias bias, double u) {
        return switch (bias) {
            case EVEN -> u;
            case LOW -> power(u, LOW);
            case HIGH -> power(u, HIGH);
            case CENTRE -> centred(u, CENTRE);
        };
    }

    private static double inverse(Bias bias, double x) {
        return switch (bias) {
            case EVEN -> x;
            case LOW -> power(x, 1 / LOW);
            case HIGH -> power(x, 1 / HIGH);
            case CENTRE -> centred(x, 1 / CENTRE);
        };
    }

    /** A fresh Coarse in the Partial tune mode, where most values below the centre are too low to hear. */
    static double freshPartial(double u) {
        double first = centred(LOWEST_PARTIAL, 1 / BELOW_FIRST_PARTIAL);
        double drawn = first + u * (1 - first);
        return Math.max(LOWEST_PARTIAL, centred(drawn, drawn < 0.5 ? BELOW_FIRST_PARTIAL : CENTRE));
    }

    /** A value no further than {@code range} from {@code x}, for {@code u} from 0 to 1. */
    static double near(Bias bias, double x, double range, double u) {
        double from = inverse(bias, x - range);
        double drawn = Math.abs(fresh(bias, from + u * (inverse(bias, x + range) - from)));
        return drawn > 1 ? 2 - drawn : drawn;
    }

    private static double centred(double x, double exponent) {
        return (1 + power(2 * x - 1, exponent)) / 2;
    }

    /** Strict, so that a seed gives the same children on every computer. */
    private static double power(double x, double exponent) {
        return Math.copySign(StrictMath.pow(Math.abs(x), exponent), x);
    }
}
