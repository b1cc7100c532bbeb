package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** A pitched module made of delay lines, with the Decay and Damp of a string. */
abstract class Waveguide extends Pitched {
    static final int LONGEST = 7000;

    private final Param decay = param("Decay");
    private final Param damp = param("Damp");
    private double brightness;
    private double damped;

    /** The gain for each period. */
    double gain;

    /** In samples. */
    double period;

    Waveguide(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        super.update();
        double v = decay.value();
        gain = v >= 127 ? 1 : 1 - Math.exp(2.070135 - 11.050795 * Math.pow(0.9869, 127 - v));
        brightness = damp.value() == 0 ? 1 : (127 - damp.value()) / 128;
    }

    @Override
    final void retune(double frequency, double ratio) {
        period = Math.min(FS / frequency, LONGEST);
    }

    final double damped(double x) {
        damped = keep(damped + brightness * (x - damped), 4);
        return damped;
    }
}
