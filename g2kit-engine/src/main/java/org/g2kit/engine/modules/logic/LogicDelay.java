package org.g2kit.engine.modules.logic;

import org.g2kit.engine.unit.Instance;

/** Delays the rising edge, the falling edge, or a whole pulse. */
final class LogicDelay extends Timer {
    private final int mode = mode("Mode");

    /** The passes since In last changed. */
    private int steady = -1;

    /** For the pulse that is being repeated: the passes since its two edges, or -1 before them. */
    private int sinceRise = -1;

    private int sinceFall = -1;

    LogicDelay(Instance module) {
        super(module);
    }

    @Override
    boolean next(boolean isHigh, boolean hasChanged, int length) {
        steady = hasChanged ? 0 : later(steady);
        return switch (mode) {
            case 0 -> isHigh && steady >= length;
            case 1 -> isHigh || steady < length;
            default -> repeat(isHigh, hasChanged, length);
        };
    }

    private boolean repeat(boolean isHigh, boolean hasChanged, int length) {
        if (sinceRise >= 0 || (isHigh && hasChanged)) {
            sinceRise = later(sinceRise);
        }
        if (sinceFall >= 0 || (sinceRise >= 0 && !isHigh)) {
            sinceFall = later(sinceFall);
        }
        if (sinceFall >= length) {
            sinceRise = -1;
            sinceFall = -1;
        }
        return sinceRise >= length;
    }
}
