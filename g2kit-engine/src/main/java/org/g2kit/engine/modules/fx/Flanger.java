package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.dsp.Maths.tri;
import static org.g2kit.engine.unit.Laws.FC;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A short swept delay with feedback. */
final class Flanger extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param rate = param("Rate");
    private final Param range = param("Range");
    private final Param feedback = param("Feedback");
    private final Param active = param("Active");

    /** This makes a ring of 512 samples, so the longest sweep wraps round as it does on the instrument. */
    private final DelayLine line = new DelayLine(509);

    private double phase = randomness().unipolar();
    private double age;
    private double returned;

    Flanger(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        phase = fraction(phase + 0.022888 / FC * Math.max(0.5, rate.value()));
        age = Math.floor((75 + 3.4363 * range.value() * tri(phase)) * 32) / 32;
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        line.write(keep(0.8 * x + 0.013141 * feedback.value() * returned, 4));
        double delayed = line.cubic(age);
        returned = 0.6 * x + 0.3 * delayed;
        out.set(t, active.isOn() ? 0.6 * x + 0.8 * delayed : x);
    }
}
