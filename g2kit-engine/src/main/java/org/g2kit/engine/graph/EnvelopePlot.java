package org.g2kit.engine.graph;

import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.envelopeTime;

import java.util.List;
import org.g2kit.catalog.ParamType;
import org.g2kit.engine.unit.OutputType;
import org.g2kit.engine.unit.Param;

/**
 * One note of an envelope. Its times span five decades, so each is first moved into a short range, in which a stage's
 * length grows evenly with its dial.
 */
public final class EnvelopePlot {
    private static final double SHORTEST = envelopeTime(0) * FC;
    private static final double LONGEST = 20 * SHORTEST;

    /** An exponential fall goes on a little after its time. */
    private static final double OVERRUN = 1.5;

    private EnvelopePlot() {}

    public static Plot of(Setting setting) {
        return setting.is("Operator") ? OperatorPlot.of(setting) : ofEnvelope(setting);
    }

    private static Plot ofEnvelope(Setting setting) {
        boolean hasGate =
                setting.type().inputs().stream().anyMatch(jack -> jack.name().equals("Gate"));
        Solo solo = new Solo(setting, hasGate ? "Gate" : "Trig", false);
        List<ParamType> times = setting.type().params().stream()
                .filter(param -> param.valueType().equals("env-time"))
                .toList();
        double total = 0;
        for (ParamType time : times) {
            double ticks = SHORTEST + (LONGEST - SHORTEST) * setting.value(time.name()) / time.max();
            solo.set(time.name(), dialFor(ticks, time.max()));
            total += ticks;
        }
        int enough = (int) (OVERRUN * total);
        Param type = new Param(setting.value("OutputType"));
        double[] ends = {OutputType.of(0, type), OutputType.of(1, type)};
        return Note.played(solo, () -> solo.ticksOf("Env", enough))
                .plot(
                        (int) (LONGEST * (1 + 0.25 * times.size())),
                        Math.min(ends[0], ends[1]),
                        Math.max(ends[0], ends[1]));
    }

    private static double dialFor(double ticks, double highest) {
        double low = 0;
        double high = highest;
        while (high - low > 1e-3) {
            double middle = (low + high) / 2;
            if (envelopeTime(middle) * FC < ticks) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
