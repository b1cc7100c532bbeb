package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.cosine;
import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.tri;

import org.g2kit.engine.dsp.Integrators;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Two or three all-passes, swept by an LFO. */
final class Phaser extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param secondType = param("Type");
    private final Param rate = param("Rate");
    private final Param feedback = param("Feedback");
    private final Param active = param("Active");
    private final Integrators first = new Integrators(32);
    private final Integrators second = new Integrators(32);
    private final Integrators third = new Integrators(32);
    private double step;
    private double k;
    private double phase;
    private double f;
    private double shifted;

    Phaser(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        step = (Math.floor(rate.value() * rate.value() / 2) + 32) * 0x1p-24;
        k = Math.floor(113 * feedback.value() / 127) / 128;
    }

    @Override
    public void tick(int t) {
        phase = fraction(phase + step);
        double sweep = tri(phase);
        f = secondType.isOn() ? 0.059462 + 0.042864 * (2 * sweep * sweep - 1) : 0.23105 - 0.14458 * cosine(sweep / 2);
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        double q = secondType.isOn() ? 1.90625 : 1.484375;
        double a = second.allPass(first.allPass(x + k * shifted, f, q), f, q);
        shifted = clip(secondType.isOn() ? third.allPass(a, f, q) : a, 32);
        double y = secondType.isOn() ? 0.50068 * x + 0.61691 * shifted : 0.5625 * x + 0.54053 * shifted;
        out.set(t, active.isOn() ? y : x);
    }
}
