package org.g2kit.engine.modules.shaper;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.dsp.Integrators;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** The frame is the instrument's. Its curve is not known, so a cubic stands in for all types. */
final class Overdrive extends Shaper {
    /** How far the drive raises the gain, for Soft, Hard, Fat and Heavy. */
    private static final double[] GAINS = {0.25, 0.5, 1, 0};

    private static final int HEAVY = 3;

    private final Param type = param("Type");
    private final Param symmetric = param("Shape");
    private final Integrators highPass = new Integrators(4);
    private final double corner = perPass(0.00047684);
    private double gain;
    private double feedback;
    private double bias;
    private double dry;
    private double shaped;

    Overdrive(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        double d = amount(t);
        boolean isHeavy = type.option() == HEAVY;
        gain = 16 * (GAINS[type.option()] * d + 1.0 / 9);
        feedback = isHeavy ? 0.375 * d : 0;
        bias = symmetric.isOn() ? 0 : isHeavy ? 0.0562 : 0.1116;
        dry = (1 - d) * (1 - d);
    }

    @Override
    double shape(double x, int t) {
        double v = clip(feedback * shaped + (1 - feedback) * x / 4, 1);
        shaped = keep(curve(curve(clip(gain * (v + bias * (v * v - 1)), 1))));
        highPass.run(shaped, corner, 2);
        return dry * x + (1 - dry) * highPass.high();
    }

    private static double curve(double u) {
        return u * (3 - u * u) / 2;
    }
}
