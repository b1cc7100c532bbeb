package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.dsp.Maths.wrap;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** A pulse, a saw and a square an octave down, all from one phase. */
final class OscDual extends Oscillator {
    private final Input widthIn = input("PW");
    private final Input phaseIn = input("Phase");
    private final Param pulseLevel = param("SqrLevel");
    private final Param width = param("SqrPW");
    private final Param widthMod = param("PWMod");
    private final Param sawLevel = param("SawLevel");
    private final Param sawPhase = param("SawPhase");
    private final Param phaseMod = param("PhaseMod");
    private final Param subLevel = param("SubOctLevel");
    private final Param soft = param("Soft");
    private double step;
    private double softening;
    private double softSub;

    /** -1 in the first cycle of the two that the sub-octave spans, and 1 in the second. */
    private double subHalf = -1;

    OscDual(Instance module) {
        super(module);
    }

    @Override
    void retune(double frequency, double ratio) {
        step = stepFor(frequency);
        softening = Math.min(1, 8 * frequency / FS);
    }

    @Override
    public void sample(int t) {
        synchronize(t);
        boolean wasNegative = phase < 0;
        if (advance(step) >= 0 && wasNegative) {
            subHalf = -subHalf;
        }
        // These waves count their cycle from where the phase passes 0.
        double p = wrap(phase + 1);
        double low = fraction((1 - width.lin() - widthMod.lin() * widthIn.at(t)) / 2);
        double pulse = Waves.pulse(p, step, 2 * low - 1);
        double saw = Waves.saw(wrap(p - 2 * sawPhase.lin() - phaseMod.lin() * phaseIn.at(t)), step);
        double square = Waves.pulse((p + subHalf) / 2, step / 2, 0);
        softSub = keep(softSub + softening * (square - softSub));
        double sub = soft.isOn() ? 2 * softSub : square;
        out.set(t, active.value() * (pulseLevel.lin() * pulse + sawLevel.lin() * saw + subLevel.lin() * sub));
    }
}
