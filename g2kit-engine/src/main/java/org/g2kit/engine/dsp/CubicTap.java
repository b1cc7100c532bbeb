package org.g2kit.engine.dsp;

/** A place between the samples of a delay line, with the weights of its cubic read, for one that seldom moves. */
public final class CubicTap {
    private double place = Double.NaN;
    private int whole;
    private int newer;
    private double newerWeight;
    private double wholeWeight;
    private double olderWeight;
    private double oldestWeight;

    public void moveTo(double age) {
        if (age == place) {
            return;
        }
        place = age;
        whole = (int) age;
        newer = Math.max(0, whole - 1);
        double t = age - whole;
        double outer = t * (t - 1) * (1.0 / 6);
        double inner = (t + 1) * (t - 2) * 0.5;
        newerWeight = outer * (2 - t);
        wholeWeight = inner * (t - 1);
        olderWeight = -inner * t;
        oldestWeight = outer * (t + 1);
    }

    public double read(DelayLine line) {
        return (newerWeight * line.at(newer) + wholeWeight * line.at(whole))
                + (olderWeight * line.at(whole + 1) + oldestWeight * line.at(whole + 2));
    }
}
