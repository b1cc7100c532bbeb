package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.dsp.Polyline;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** A resonator that only its Trig input strikes. */
final class OscPerc extends Pitched {
    /** The base-2 logarithm of the loss in a sample, for the Decay values at which it is known. */
    private static final Polyline SHORT_DECAYS =
            new Polyline(new double[] {0, 8, 16, 24}, new double[] {-1.65, -3.81, -4.78, -5.52});

    private final Output out = output("Out");
    private final Input trig = input("Trig");
    private final Param decay = param("Decay");
    private final Param click = param("Click");
    private final Param punch = param("Punch");
    private final Edge strike = new Edge();
    private double retained;
    private double tunedK;
    private double a;
    private double b;
    private double smoothed;

    /** The cycles since the strike, counted as far as Punch needs them. */
    private double cycles = 1;

    OscPerc(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        super.update();
        double j = decay.value() - 24;
        retained = 1 - exp2(j < 0 ? SHORT_DECAYS.at(decay.value()) : -5.52 - 0.0925 * j - 0.000147 * j * j);
    }

    @Override
    void retune(double frequency, double ratio) {
        tunedK = 2 * Math.PI * frequency / FS;
    }

    @Override
    public void sample(int t) {
        double k = tunedK;
        if (cycles < 0.5) {
            cycles += k / (2 * Math.PI);
            k *= 1 + punch.option();
        }
        b = keep(b + k * a, 4);
        a = keep(retained * a - k * b, 4);
        if (strike.rises(trig.isHigh(t))) {
            a = clip(2 * trig.at(t), 4);
            cycles = 0;
        }
        double c = click.lin() * click.lin();
        smoothed = keep(smoothed + clip(8 * k, 0, 1) * (c * a + (1 - c) * b - smoothed));
        out.set(t, active.value() * smoothed);
    }
}
