package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** One to six equal low-passes of one pole. */
final class FltLp extends CutoffFilter {
    private final Output out = output("Out");
    private final double[] stages = new double[mode("Slope") + 1];
    private double k;

    FltLp(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        k = clip(2 * h(t), 0, 1);
    }

    @Override
    public void sample(int t) {
        double y = in.at(t);
        for (int i = 0; i < stages.length; i++) {
            y = keep(stages[i] + k * (y - stages[i]));
            stages[i] = y;
        }
        out.set(t, active.isOn() ? y : in.at(t));
    }
}
