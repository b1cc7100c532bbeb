package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** One to six equal high-passes of one pole. */
final class FltHp extends CutoffFilter {
    private final Output out = output("Out");

    /** The last input of each stage, and the last output of the final one. */
    private final double[] previous = new double[mode("Slope") + 2];

    private double h;

    FltHp(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        h = clip(h(t), 0, 1);
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        int last = previous.length - 1;
        for (int i = 0; i < last; i++) {
            double y = keep((1 - 2 * h) * previous[i + 1] + (1 - h) * (x - previous[i]), 4);
            previous[i] = x;
            x = y;
        }
        previous[last] = x;
        out.set(t, active.isOn() ? x : in.at(t));
    }
}
