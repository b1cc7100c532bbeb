package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.wrap;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** A sine or triangle with phase modulation. */
final class OscPm extends Oscillator {
    private final Input phaseIn = input("PhaseMod");
    private final Param phaseMod = param("PhaseMod");
    private final boolean isTriangle = mode("Waveform") == 1;
    private double step;

    OscPm(Instance module) {
        super(module);
    }

    @Override
    void retune(double frequency, double ratio) {
        step = stepFor(frequency);
    }

    @Override
    public void sample(int t) {
        synchronize(t);
        double p = wrap(advance(step) + 16 * phaseMod.cub() * phaseIn.at(t));
        out.set(t, active.value() * (isTriangle ? Waves.triangle(p, step, 1) : Waves.roundedSine(p)));
    }
}
