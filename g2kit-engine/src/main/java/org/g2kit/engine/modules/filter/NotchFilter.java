package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** What FltPhase and FltComb share: FB sets a gain, and Type says how much of it goes back and how much forward. */
abstract class NotchFilter extends Unit {
    final Input in = input("In");
    final Input pitch = input("Pitch");
    final Input pitchVar = input("PitchVar");
    final Output out = output("Out");
    final Param freq = param("Freq");
    final Param pitchMod = param("PitchMod");
    final Param active = param("Active");
    private final Input feedbackIn = input("FB");
    private final Param feedback = param("FB");
    private final Param feedbackMod = param("FBMod");
    private final Param type = param("Type");
    private final Param kbt = param("Kbt");
    private final double mostBack;
    private final double peakForward;
    double back;
    double forward;

    NotchFilter(Instance module, double mostBack, double peakForward) {
        super(module);
        this.mostBack = mostBack;
        this.peakForward = peakForward;
    }

    @Override
    public void tick(int t) {
        double g = clip(feedback.bip() + 2 * feedbackMod.lin() * feedbackIn.at(t), 1);
        back = type.option() == 0 ? 0 : mostBack * g;
        forward = g * (type.option() == 0 ? 1 : type.option() == 1 ? peakForward : 0.6);
    }

    final double keyboardSemitones(int t) {
        return kbt.value() / 4 * voice.tracking(t);
    }
}
