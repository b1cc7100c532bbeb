package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.tri;
import static org.g2kit.engine.unit.Laws.FC;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** One delay line, with two moving taps for each output. */
final class StChorus extends Unit {
    private final Input in = input("In");
    private final Output left = output("OutL");
    private final Output right = output("OutR");
    private final Param detune = param("Detune");
    private final Param amount = param("Amount");
    private final Param active = param("Active");
    private final DelayLine line = new DelayLine(505);
    private final double speed = 0.011444 * (1 + randomness().bipolar() / 4) / FC;
    private double phase = randomness().unipolar();

    StChorus(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        phase = fraction(phase + speed * detune.value());
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        line.write(x);
        double a = active.value() * amount.lin() / 2;
        left.set(t, (1 - a) * x + a * taps(tri(phase)));
        right.set(t, (1 - a) * x + a * taps(tri(phase + 0.25)));
    }

    private double taps(double u) {
        return line.cubic(Math.floor((505 - 504 * u) * 32) / 32) + line.cubic(Math.floor((65 + 378 * u) * 32) / 32);
    }
}
