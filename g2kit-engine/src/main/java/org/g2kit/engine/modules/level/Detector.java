package org.g2kit.engine.modules.level;

import java.util.function.DoubleUnaryOperator;
import org.g2kit.engine.dsp.Follower;

/** Says whether a signal is there. It opens at a threshold, and shuts at three quarters of it. */
public final class Detector {
    /** The share of the distance by which the first step of every follower falls in a sample. */
    public static final double PEAK_FALL = 0.0011985;

    private static final double LEVEL_FALL = 0.00079536;

    private final Follower follower = new Follower();
    private final double peakFall;
    private final double levelFall;
    private boolean isOpen;

    /** The function turns a share for a sample into that for one of the module's passes. */
    public Detector(DoubleUnaryOperator perPass) {
        peakFall = perPass.applyAsDouble(PEAK_FALL);
        levelFall = perPass.applyAsDouble(LEVEL_FALL);
    }

    public void next(double x, double threshold) {
        double level = follower.next(Math.abs(x), peakFall, 1, levelFall);
        isOpen = isOpen ? level >= 0.75 * threshold : level > threshold;
    }

    public boolean isOpen() {
        return isOpen;
    }
}
