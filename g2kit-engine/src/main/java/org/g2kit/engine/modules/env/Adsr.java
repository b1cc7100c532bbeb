package org.g2kit.engine.modules.env;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** EnvADSR and ModADSR. A stage that starts part of the way takes less than its time. */
final class Adsr extends Envelope {
    private final Time attack = time("Attack");
    private final Time decay = time("Decay");
    private final Time release = time("Release");
    private final Param sustain = param("Sustain");
    private final Param sustainMod = paramOr("SustainMod", 0);
    private final Input sustainIn = inputIfAny("SustainMod");
    private boolean isRising;
    private double sustainLevel;

    Adsr(Instance module) {
        super(module);
    }

    @Override
    boolean isWaiting() {
        return !isRising;
    }

    @Override
    void start() {
        isRising = true;
        level = resets.isOn() ? 0 : level;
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
