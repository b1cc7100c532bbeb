package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.tri;
import static org.g2kit.engine.unit.Laws.FC;

import org.g2kit.engine.dsp.CubicTap;
import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** One delay line, with two moving taps for each output. */
final class StChorus extends Unit {
    private final Input in = input("In");
    private final Output outLeft = output("OutL");
    private final Output outRight = output("OutR");
    private final Param detune = param("Detune");
    private final Param amount = param("Amount");
    private final Param active = param("Active");
    private final DelayLine line = new DelayLine(505);
    private final Taps left = new Taps();
    private final Taps right = new Taps();
    private final double speed = 0.011444 * (1 + randomness().bipolar() / 4) / FC;
    private double phase = randomness().unipolar();
    private double a;

    StChorus(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        a = active.value() * amount.lin() / 2;
    }

    @Override
    public void tick(int t) {
        phase = fraction(phase + speed * detune.value());
        left.sweep(tri(phase));
        right.sweep(tri(phase + 0.25));
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        line.write(x);
        outLeft.set(t, (1 - a) * x + a * left.read(line));
        outRight.set(t, (1 - a) * x + a * right.read(line));
    }

    private static final class Taps {
        private final CubicTap first = new CubicTap();
        private final CubicTap second = new CubicTap();

        void sweep(double u) {
            first.moveTo(Math.floor((505 - 504 * u) * 32) / 32);
            second.moveTo(Math.floor((65 + 378 * u) * 32) / 32);
        }

        double read(DelayLine line) {
            return first.read(line) + second.read(line);
        }
    }
}
