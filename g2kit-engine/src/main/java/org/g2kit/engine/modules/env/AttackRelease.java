package org.g2kit.engine.modules.env;

import org.g2kit.engine.unit.Instance;

/** An envelope that an edge sends up from where it is, or from 0 with Reset, and that ends in a release. */
abstract class AttackRelease extends Envelope {
    final Time attack = time("Attack");
    final Time release = time("Release");
    boolean isRising;

    AttackRelease(Instance module) {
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
}
