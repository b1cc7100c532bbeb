package org.g2kit.engine.modules.shaper;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** A rectifier for half or all of the wave. */
final class Rect extends Shaper {
    private final Param mode = param("Mode");

    Rect(Instance module) {
        super(module);
    }

    @Override
    double shape(double x, int t) {
        return switch (mode.option()) {
            case 0 -> Math.max(x, 0);
            case 1 -> Math.min(x, 0);
            case 2 -> Math.abs(x);
            default -> -Math.abs(x);
        };
    }
}
