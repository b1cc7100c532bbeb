package org.g2kit.engine.graph;

import static org.g2kit.engine.unit.Laws.TICK;

import java.util.stream.DoubleStream;
import org.g2kit.engine.modules.osc.Enveloped;

/** One note of an Operator's envelope, in decibels above silence, with its rates moved into the fastest quarter. */
final class OperatorPlot {
    private static final int STAGES = 4;
    private static final int SLOWEST = 75;
    private static final int FASTEST = 99;
    private static final int TICKS_A_STEP = 4;
    private static final int LEAST_STEPS = 200;

    /** The envelope's scale reaches this many decibels below an amplitude of 1. */
    private static final double DEPTH = 90;

    private OperatorPlot() {}

    static Plot of(Setting setting) {
        Solo solo = new Solo(setting, "Gate", false);
        for (int stage = 1; stage <= STAGES; stage++) {
            double share = setting.value("R" + stage) / (double) FASTEST;
            solo.set("R" + stage, Math.rint(SLOWEST + share * (FASTEST - SLOWEST)));
        }
        return Note.played(solo, () -> untilStill(solo)).plot(LEAST_STEPS, 0, DEPTH);
    }

    /** A stage with nowhere to go lasts one tick, so two steps without a change mean that the envelope waits. */
    private static double[] untilStill(Solo solo) {
        Enveloped operator = (Enveloped) solo.unit();
        DoubleStream.Builder levels = DoubleStream.builder();
        for (int still = 0; still < 2; ) {
            double before = operator.amplitude();
            solo.runTicks(TICKS_A_STEP * TICK);
            still = operator.amplitude() == before ? still + 1 : 0;
            levels.add(Math.max(0, DEPTH + 20 * Math.log10(operator.amplitude())));
        }
        return levels.build().toArray();
    }
}
