package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** Four low-pass stages in a feedback loop with a cubic input. That keeps every stage below the limit of a signal. */
final class FltClassic extends CutoffFilter {
    private final Output out = output("Out");
    private final Param res = param("Res");
    private final Param slope = param("Slope");
    private double k;
    private double a;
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
    public void pass(int t) {
        double next = angle(t);
        if (next != a) {
            a = next;
            double held = clip(a, 0, 0.69);
            p = 1 - held * (2 - held * (2 - held * (4.0 / 3)));
            z = 0.47 + 0.13 * clip(2 * p, 0, 1);
        }
    }

    @Override
    public void sample(int t) {
        run(t, t + 1);
    }

    @Override
    public boolean runBlock(int frames) {
        int length = isSteady(frames) ? frames : isUprated() ? 1 : TICK;
        for (int t = 0; t < frames; t += length) {
            pass(t);
            run(t, t + length);
        }
        return true;
    }

    /** Each stage is split into what the samples before give it and what u adds, so that little has to wait for u. */
    private void run(int from, int to) {
        double g = 1 - p;
        double g2 = g * g;
        double gz = g * z;
        double s1 = w1;
        double s2 = w2;
        double s3 = w3;
        double s4 = w4;
        int tap = active.isOn() ? slope.option() : -1;
        for (int t = from; t < to; t++) {
            double x = in.at(t);
            double e = clip(x - k * s4, 4);
            double gu = (g * (25.0 / 64)) * e - (g * (25.0 / 64 / 48)) * e * (e * e);
            double rest1 = p * s1;
            double rest2 = p * s2 + (gz + g * p) * s1;
            double restTwo = rest2 + z * s2;
            double rest3 = p * s3 + g * restTwo;
            s4 = (p * s4 + g * rest3) + (g2 * g) * gu;
            s3 = rest3 + g2 * gu;
            s2 = rest2 + g * gu;
            s1 = rest1 + gu;
            out.setInRange(t, tap == 0 ? restTwo + g * gu : tap == 1 ? s3 : tap == 2 ? s4 : x);
        }
        boolean hasDied = keep(Math.abs(s1) + Math.abs(s2) + Math.abs(s3) + Math.abs(s4)) == 0;
        w1 = hasDied ? 0 : s1;
        w2 = hasDied ? 0 : s2;
        w3 = hasDied ? 0 : s3;
        w4 = hasDied ? 0 : s4;
    }
}
