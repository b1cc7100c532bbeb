package org.g2kit.engine.modules.logic;

import org.g2kit.engine.unit.Instance;

/** A pulse of a set length from each rising edge, or from each falling one. */
final class Pulse extends Timer {
    private final boolean onRise = mode("Mode") == 0;
    private int age = LONG_AGO;

    Pulse(Instance module) {
        super(module);
    }

    @Override
    boolean next(boolean isHigh, boolean hasChanged, int length) {
        age = hasChanged && isHigh == onRise ? 0 : age + 1 < length ? age + 1 : LONG_AGO;
        return age < length;
    }
}
