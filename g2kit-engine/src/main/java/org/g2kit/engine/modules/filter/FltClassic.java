package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/**
 * Four low-pass stages in a feedback loop with a cubic input, which keeps them below the limit of a signal.
 *
 * <p>In the law, each stage takes 1 - p of the one before, and k of the last is fed back. Here each stage's value w is
 * kept as s, already multiplied by all those gains that follow it. That halves the time for a sample.
 */
final class FltClassic extends CutoffFilter {
    /** It stands for 0 in the gains, which the stages' values are divided by. */
    private static final double LEAST = 1e-8;

    private final Output out = output("Out");
    private final Param res = param("Res");
    private final Param slope = param("Slope");
    private double tunedAngle;
    private double k = 1;
    private double g = 1;
    private double z;
    private double outputGain;
    private double s1;
    private double s2;
    private double s3;
    private double s4;

    FltClassic(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        super.update();
        double newK = Math.max(LEAST, 0.033447 * res.value());
        rescale(newK / k, 1);
        k = newK;
        tunedAngle = Double.NaN;
    }

    @Override
    public void pass(int t) {
        double angle = angle(t);
        if (angle != tunedAngle) {
            tunedAngle = angle;
            double a = clip(angle, LEAST, 0.69);
            double newG = a * (2 - a * (2 - a * (4.0 / 3)));
            rescale(1, newG / g);
            g = newG;
            z = 0.47 + 0.13 * clip(2 * (1 - g), 0, 1);
            outputGain = 1 / (slope.option() == 0 ? k * g * g : slope.option() == 1 ? k * g : k);
        }
    }

    private void rescale(double all, double perStage) {
        s4 *= all;
        s3 *= all * perStage;
        s2 *= all * perStage * perStage;
        s1 *= all * perStage * perStage * perStage;
    }

    @Override
    public void sample(int t) {
        run(t, t + 1);
        if (!active.isOn()) {
            out.set(t, in.at(t));
        }
    }

    @Override
    public boolean runBlock(int frames) {
        int length = isSteady(frames) ? frames : isUprated() ? 1 : TICK;
        for (int t = 0; t < frames; t += length) {
            pass(t);
            run(t, t + length);
        }
        if (!active.isOn()) {
            System.arraycopy(in.samples(), 0, out.samples(), 0, frames);
        }
        return true;
    }

    private void run(int from, int to) {
        double p = 1 - g;
        double linear = k * g * g * g * g * (25.0 / 64);
        double cubic = linear * (1.0 / 48);
        double v1 = s1;
        double v2 = s2;
        double v3 = s3;
        double v4 = s4;
        double v4WithoutU = v4;
        double u = 0;
        int tap = slope.option();
        for (int t = from; t < to; t++) {
            double e = clip(in.at(t) - v4WithoutU - u, 4);
            u = linear * e - (cubic * e) * (e * e);
            // The sums without u come first, so that little has to wait for it.
            double into2 = (p + z) * v1;
            double into3 = into2 + (p + z) * v2;
            double into4 = p * v3 + into3;
            v1 = p * v1 + u;
            v2 = (p * v2 + into2) + u;
            v3 = into4 + u;
            v4WithoutU = p * v4 + into4;
            v4 = v4WithoutU + u;
            out.setInRange(t, outputGain * (tap == 0 ? into3 + u : tap == 1 ? v3 : v4));
        }
        double kept = Math.abs(v1) + Math.abs(v2) + Math.abs(v3) + Math.abs(v4) < 1e-60 ? 0 : 1;
        s1 = kept * v1;
        s2 = kept * v2;
        s3 = kept * v3;
        s4 = kept * v4;
    }
}
