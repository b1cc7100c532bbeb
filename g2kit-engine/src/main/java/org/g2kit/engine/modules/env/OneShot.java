package org.g2kit.engine.modules.env;

import org.g2kit.engine.unit.Instance;

/** ModAHD, which an edge runs through rise, hold and fall; EnvH, which has only the hold; and EnvD, only the fall. */
final class OneShot extends Envelope {
    private final Time attack = time("Attack");
    private final Time hold = time("Hold");
    private final Time decay = time("Decay");
    private final boolean rises = is("ModAHD");
    private final boolean holds = !is("EnvD");
    private final boolean falls = !is("EnvH");
    private boolean isRising;

    /** The share of the hold that has passed. */
    private double held = 1;

    OneShot(Instance module) {
        super(module);
    }

    @Override
    boolean isWaiting() {
        return !isRising && held >= 1;
    }

    @Override
    void start() {
        isRising = true;
        held = holds ? 0 : 1;
    }

    @Override
    void advance(boolean isGateHigh, int t) {
        if (isRising && rises) {
            isRising = goesOnRising(attack.at(t));
        } else if (isRising || held < 1) {
            isRising = false;
            level = 1;
            held += hold.at(t).linearStep();
        } else {
            level = falls ? decay.at(t).fall(level, 0) : 0;
        }
    }
}
