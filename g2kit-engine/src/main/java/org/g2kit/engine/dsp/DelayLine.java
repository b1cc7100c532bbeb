package org.g2kit.engine.dsp;

/** The latest samples of a signal. The one written last has age 0. */
public final class DelayLine {
    private final float[] ring;
    private int newest;

    /** It holds at least the samples up to this age, and the two that a cubic read needs beyond. */
    public DelayLine(int longest) {
        ring = new float[Integer.highestOneBit(longest + 2) * 2];
    }

    public void write(double x) {
        newest++;
        ring[newest & (ring.length - 1)] = (float) x;
    }

    public double at(int age) {
        return ring[(newest - age) & (ring.length - 1)];
    }

    /** Reads between two samples along a straight line. */
    public double linear(double age) {
        int i = (int) age;
        double nearer = at(i);
        return nearer + (age - i) * (at(i + 1) - nearer);
    }

    /** Reads along the cubic through four samples. The newest also stands in for the one to come. */
    public double cubic(double age) {
        int i = (int) age;
        double t = age - i;
        double outer = t * (t - 1) * (1.0 / 6);
        double inner = (t + 1) * (t - 2) * 0.5;
        return outer * ((t + 1) * at(i + 2) - (t - 2) * at(Math.max(0, i - 1)))
                + inner * ((t - 1) * at(i) - t * at(i + 1));
    }
}
