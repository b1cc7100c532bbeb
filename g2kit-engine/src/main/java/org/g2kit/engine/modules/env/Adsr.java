package org.g2kit.engine.modules.env;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** EnvADSR and ModADSR. A stage that starts part of the way takes less than its time. */
final class Adsr extends AttackRelease {
    private final Time decay = time("Decay");
    private final Param sustain = param("Sustain");
    private final Param sustainMod = paramOr("SustainMod", 0);
    private final Input sustainIn = inputIfAny("SustainMod");
    private double sustainLevel;

    Adsr(Instance module) {
        super(module);
    }

    @Override
    void advance(boolean isGateHigh, int t) {
        sustainLevel = clip(sustain.lin() + sustainMod.lin() * sustainIn.at(t), 0, 1);
        if (!isGateHigh) {
            isRising = false;
            level = release.at(t).fall(level, 0);
        } else if (isRising) {
            isRising = goesOnRising(attack.at(t));
        } else {
            level = decay.at(t).fall(level, sustainLevel);
        }
    }

    @Override
    double bipolar(double modulation) {
        return super.bipolar(modulation) - sustainLevel;
    }
}
