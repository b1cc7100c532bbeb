package org.g2kit.audio.scope;

/**
 * Chooses where a trace starts. A rich wave crosses its middle many times in a cycle, so of the rising crossings it takes
 * the one whose picture is most like the last.
 */
final class Trigger {
    private static final int POINTS = 96;
    private static final int MOST_CANDIDATES = 200;

    private final float[] shown = new float[POINTS];
    private int shownLength;

    /** A place, between two samples, after which the array still has this many. It looks no further back than the reach. */
    double find(float[] samples, int length, int reach) {
        int last = samples.length - length - 2;
        int first = Math.max(1, last - reach);
        float low = Float.MAX_VALUE;
        float high = -Float.MAX_VALUE;
        for (int i = first; i < samples.length; i++) {
            low = Math.min(low, samples[i]);
            high = Math.max(high, samples[i]);
        }
        float level = (low + high) / 2;
        double best = last;
        double least = Double.MAX_VALUE;
        for (int i = last, tried = 0; i >= first && tried < MOST_CANDIDATES; i--) {
            if (samples[i - 1] < level && samples[i] >= level) {
                tried++;
                double place = i - (samples[i] - level) / (samples[i] - samples[i - 1]);
                double distance =
                        length == shownLength ? distance(samples, place, length) : samples[i - 1] - samples[i];
                best = distance < least ? place : best;
                least = Math.min(least, distance);
            }
        }
        for (int point = 0; point < POINTS; point++) {
            shown[point] = at(samples, best + (double) point * length / POINTS);
        }
        shownLength = length;
        return best;
    }

    private double distance(float[] samples, double start, int length) {
        double sum = 0;
        for (int point = 0; point < POINTS; point++) {
            sum += Math.abs(at(samples, start + (double) point * length / POINTS) - shown[point]);
        }
        return sum;
    }

    static float at(float[] samples, double place) {
        int whole = (int) place;
        return (float) (samples[whole] + (place - whole) * (samples[whole + 1] - samples[whole]));
    }
}
