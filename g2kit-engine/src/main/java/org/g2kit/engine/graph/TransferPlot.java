package org.g2kit.engine.graph;

import static org.g2kit.engine.unit.Laws.TICK;

/** What a module gives out for each steady input from -1 to 1. */
public final class TransferPlot {
    private static final int STEPS = 256;

    /** This is long enough for Overdrive's feedback to act, and too short for its high-pass to. */
    private static final int FRAMES = 2 * TICK;

    private static final double SCALER_DECIBELS = 24;

    private TransferPlot() {}

    /** Each input meets a new module, since Overdrive remembers those before. */
    public static Plot ofShaper(Setting setting) {
        Solo solo = new Solo(setting, "In", true);
        double[] out = solo.output("Out");
        double[] curve = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            solo.restart();
            solo.hold(input(i));
            solo.run(FRAMES);
            curve[i] = out[FRAMES - 1];
        }
        return new Plot(curve, -1, 1);
    }

    /** The level in decibels, for the notes from 0 to 128. */
    public static Plot ofScaler(Setting setting) {
        Solo solo = new Solo(setting, "Note", false);
        double[] level = solo.output("Level");
        double[] curve = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            solo.hold(input(i));
            solo.runTicks(TICK);
            curve[i] = 20 * Math.log10(level[0]);
        }
        return new Plot(curve, -SCALER_DECIBELS, SCALER_DECIBELS);
    }

    private static double input(int step) {
        return 2.0 * step / STEPS - 1;
    }
}
