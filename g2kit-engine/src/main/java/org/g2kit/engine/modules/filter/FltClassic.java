package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** Four low-pass stages in a feedback loop with a cubic input. That keeps every stage below the limit of a signal. */
final class FltClassic extends CutoffFilter {
    private final Output out = output("Out");
    private final Param res = param("Res");
    private final Param slope = param("Slope");
    private double k;
    private double p;
    private double z;
    private double w1;
    private double w2;
    private double w3;
    private double w4;

    FltClassic(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        super.update();
        k = 0.033447 * res.value();
    }

    @Override
    public void tick(int t) {
        if (keep(Math.abs(w1) + Math.abs(w2) + Math.abs(w3) + Math.abs(w4)) == 0) {
            w1 = 0;
            w2 = 0;
            w3 = 0;
            w4 = 0;
        }
    }

    @Override
    public void pass(int t) {
        double a = clip(angle(t), 0, 0.69);
        p = 1 - a * (2 - a * (2 - a * (4.0 / 3)));
        z = 0.47 + 0.13 * clip(2 * p, 0, 1);
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        double g = 1 - p;
        double e = clip(x - k * w4, 4);
        double new1 = p * w1 + (g * (25.0 / 64) * e) * (1 - e * e * (1.0 / 48));
        double new2 = (p * w2 + g * z * w1) + g * new1;
        double two = new2 + z * w2;
        double new3 = p * w3 + g * two;
        w4 = p * w4 + g * new3;
        w3 = new3;
        w2 = new2;
        w1 = new1;
        out.set(t, !active.isOn() ? x : slope.option() == 0 ? two : slope.option() == 1 ? new3 : w4);
    }
}
