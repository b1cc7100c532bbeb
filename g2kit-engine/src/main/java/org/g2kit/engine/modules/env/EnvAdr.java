package org.g2kit.engine.modules.env;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** A rise and a fall, with or without a wait for the gate between them. */
final class EnvAdr extends AttackRelease {
    private final Param isGated = param("TrigGate");
    private final Param waits = param("DecayRelease");
    private final Output end = output("End");

    EnvAdr(Instance module) {
        super(module);
    }

    @Override
    void advance(boolean isGateHigh, int t) {
        isRising &= isGateHigh || !isGated.isOn();
        if (isRising) {
            isRising = goesOnRising(attack.at(t));
        } else if (!(isGateHigh && isGated.isOn() && waits.isOn())) {
            level = release.at(t).fall(level, 0);
        }
        end.set(t, !isRising && level < 0.01);
    }
}
