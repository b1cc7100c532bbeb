package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.cosine;
import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.dsp.Maths.sine;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Moves every partial by the same number of hertz, with two signals that lie 90° apart. */
final class FreqShift extends Unit {
    private static final double[] RANGES = {0.7324, 97.78, 1567.7};

    private final Input in = input("In");
    private final Input shiftIn = input("Shift");
    private final Output down = output("Down");
    private final Output up = output("Up");
    private final Param shift = param("FreqShift");
    private final Param shiftMod = param("ShiftMod");
    private final Param range = param("Range");
    private final Param active = param("Active");
    private final AllPasses real = new AllPasses(0.2261, 0.8354, 0.9776, 0.9973);
    private final AllPasses imaginary = new AllPasses(0.6016, 0.9381, 0.9920, 0.9993);
    private double step;
    private double phase;
    private double previous;

    FreqShift(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        double position = clip(shift.lin() + shiftMod.lin() * shiftIn.at(t), 0, 1);
        step = RANGES[range.option()] / FS * position * position * position;
        phase = fraction(phase);
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        double a = real.next(x) * cosine(phase);
        double b = imaginary.next(previous) * sine(phase);
        previous = x;
        phase += step;
        down.set(t, active.isOn() ? a + b : x);
        up.set(t, active.isOn() ? a - b : x);
    }

    /** Sections of (z⁻² - c)/(1 - c z⁻²), which keep the odd samples apart from the even ones. */
    private static final class AllPasses {
        private final double[] coefficients;
        private double[] older;
        private double[] newer;

        AllPasses(double... coefficients) {
            this.coefficients = coefficients;
            older = new double[coefficients.length + 1];
            newer = new double[coefficients.length + 1];
        }

        double next(double input) {
            double[] past = older;
            double x = input;
            for (int i = 0; i < coefficients.length; i++) {
                double y = keep(past[i] + coefficients[i] * (past[i + 1] - x));
                past[i] = x;
                x = y;
            }
            past[coefficients.length] = x;
            older = newer;
            newer = past;
            return x;
        }
    }
}
