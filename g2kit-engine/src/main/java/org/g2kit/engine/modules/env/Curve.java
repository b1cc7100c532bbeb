package org.g2kit.engine.modules.env;

import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.envelopeTime;

/** How an envelope stage moves in a tick. It rounds as the instrument does, which changes the length of long stages. */
public final class Curve {
    /** The options of Shape. Each names the rise and then the fall. */
    public static final int LOG_EXP = 0;

    public static final int LIN_EXP = 1;
    public static final int EXP_EXP = 2;
    public static final int LIN_LIN = 3;

    private double dial = Double.NaN;
    private int shape;
    private double linearStep;
    private double riseFactor;
    private double riseStep;
    private double fallFactor;
    private double fallStep;

    private static double rounded(double x) {
        return Math.floor(x * 0x1p23) * 0x1p-23;
    }

    /** It costs nothing if neither has changed. */
    public void set(double time, int newShape) {
        if (time != dial || newShape != shape) {
            dial = time;
            shape = newShape;
            workOut(1 / (envelopeTime(time) * FC));
        }
    }

    private void workOut(double share) {
        linearStep = rounded(share);
        if (shape == LOG_EXP || shape == EXP_EXP) {
            double factor = Math.exp(Math.log(16) * (shape == LOG_EXP ? -share : share));
            riseFactor = 2 * rounded(factor / 2);
            riseStep = rounded(shape == LOG_EXP ? 16.0 / 15 * (1 - factor) : (factor - 1) / 15);
        } else {
            riseFactor = 1;
            riseStep = linearStep;
        }
        fallFactor = shape == LIN_LIN ? 1 : 2 * rounded(Math.exp(-Math.log(100) * share) / 2);
        fallStep = shape == LIN_LIN ? linearStep : 0;
    }

    public double linearStep() {
        return linearStep;
    }

    public double fallFactor() {
        return fallFactor;
    }

    /** From 0 it passes 1 in the stage's time. */
    double rise(double level) {
        return rounded(riseFactor * level) + riseStep;
    }

    double fall(double level, double goal) {
        if (level <= goal) {
            return goal;
        }
        double gap = rounded(fallFactor * (level - goal)) - fallStep;
        return gap > 0 ? goal + gap : goal;
    }
}
