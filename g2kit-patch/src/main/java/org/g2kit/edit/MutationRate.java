package org.g2kit.edit;

import org.g2kit.model.Internal;

/**
 * How much Mutate changes. While the two are linked, there are few large changes or many small ones.
 *
 * @param probability that a free param changes, from 0 to 1
 * @param range the furthest that it moves, as a share of its span, from 0 to {@link #MAX_RANGE}
 */
@Internal
public record MutationRate(double probability, double range) {
    public static final double MAX_RANGE = 0.5;
    public static final MutationRate AT_FIRST = new MutationRate(0.372, 0.189);

    /** The probability with which Cross changes parents, until the user sets another. */
    public static final double CROSSING_AT_FIRST = 0.15;

    // The link is a straight line between the square roots, through this point and with this slope.
    private static final double ROOT_PROBABILITY = 0.22;
    private static final double ROOT_RANGE = 0.7;
    private static final double SLOPE = -0.53 / 0.78;

    public MutationRate {
        EditException.require(probability >= 0 && probability <= 1, "The probability goes from 0 to 100 %.");
        EditException.require(range >= 0 && range <= MAX_RANGE, "The range goes from 0 to 50 %.");
    }

    /** This probability, with the range that is linked to it. */
    public static MutationRate ofProbability(double probability) {
        double root = ROOT_RANGE + SLOPE * (Math.sqrt(probability) - ROOT_PROBABILITY);
        return new MutationRate(probability, Math.min(MAX_RANGE, root * root));
    }

    /** This range, with the probability that is linked to it. */
    public static MutationRate ofRange(double range) {
        double root = ROOT_PROBABILITY + (Math.sqrt(Math.max(0, range)) - ROOT_RANGE) / SLOPE;
        return new MutationRate(Math.min(1, root * root), range);
    }
}
