package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.gainOf;
import static org.g2kit.engine.unit.Laws.FC;

import java.util.Arrays;
import org.g2kit.engine.dsp.Polyline;
import org.g2kit.engine.unit.Param;

/** The four stages of an Operator, on a scale from 0 to 128 in steps of 0.703 dB. */
final class OperatorEnvelope {
    private static final Polyline SCALE =
            new Polyline(new double[] {0, 5, 15, 21, 97, 99}, new double[] {0, 20, 40, 48.6, 126.45, 128});

    /** A G2 plays 100 as 99, and is silent at 110. Where between them it changes is not known. */
    private static final int FIRST_SILENT_LEVEL = 105;

    private static final double[] FALLING =
            perTick(0.677, 1.22, 3.08, 10.7, 27.9, 98.5, 245, 776, 2720, 7970, 19_600, 21_300);
    private static final double[] RISING =
            perTick(0.414, 1.14, 3.76, 11.8, 33.4, 108, 281, 895, 2250, 6980, 16_100, 17_700);
    private static final int RELEASE = 3;
    private static final int SUSTAIN = 4;

    private final Param[] rates;
    private final Param[] levels;
    private final double[] goals = new double[4];
    private int rateOffset;
    private int stage = RELEASE;
    private double level;
    private double amplitude;

    /** Above this level, a tick only takes one more even step down, which multiplies the amplitude by a factor. */
    private double evenFallAbove = Double.MAX_VALUE;

    private double fallStep;
    private double fallFactor;

    OperatorEnvelope(Param[] rates, Param[] levels) {
        this.rates = rates;
        this.levels = levels;
    }

    /** Fills in all rates from the speeds, in steps a second, at those that were read. */
    private static double[] perTick(double... speeds) {
        Polyline logarithms = new Polyline(
                new double[] {0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 97, 99},
                Arrays.stream(speeds).map(Math::log).toArray());
        double[] table = new double[100];
        Arrays.setAll(table, rate -> Math.exp(logarithms.at(rate)) / FC);
        return table;
    }

    static double scaled(Param level) {
        return level.value() >= FIRST_SILENT_LEVEL ? 0 : SCALE.at(level.value());
    }

    /** Takes what the key and the velocity add to every level and every rate. */
    void aim(double levelOffset, int newRateOffset) {
        for (int i = 0; i < goals.length; i++) {
            goals[i] = Math.max(0, scaled(levels[i]) + levelOffset);
        }
        rateOffset = newRateOffset;
        enter(stage);
    }

    void start() {
        enter(0);
    }

    void release() {
        enter(RELEASE);
    }

    private void enter(int next) {
        stage = next;
        evenFallAbove = Double.MAX_VALUE;
    }

    /** The amplitude for the next tick. */
    double next() {
        if (level > evenFallAbove) {
            level -= fallStep;
            amplitude *= fallFactor;
        } else if (stage < RELEASE || (stage == RELEASE && level != goals[RELEASE])) {
            move(goals[stage]);
        }
        return amplitude;
    }

    private void move(double goal) {
        int set = rates[stage].option();
        int rate = set == 0 ? 0 : clip(set + rateOffset, 0, 99);
        if (level > goal) {
            fallStep = rounded(FALLING[rate]);
            fallFactor = gainOf(-0.703 * fallStep);
            evenFallAbove = Math.max(1, goal) + fallStep;
            level = Math.max(goal, level - fallStep);
        } else {
            double boost = level < 96 ? 7.15 : level < 117.8 ? 2.54 : 1;
            level = Math.min(goal, level + rounded(RISING[rate] * boost + (level < 52.7 ? 0.64 : 0)));
        }
        amplitude = gainOf(-0.703 * (128 - Math.max(1, level))) * Math.min(1, level);
        if (stage < RELEASE && level == goal) {
            enter(stage == RELEASE - 1 ? SUSTAIN : stage + 1);
        }
    }

    private static double rounded(double move) {
        return Math.floor(move * 65_536) / 65_536;
    }
}
