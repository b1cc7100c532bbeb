package org.g2kit.engine.modules.shaper;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** One of four fixed curves. */
final class ShpStatic extends Shaper {
    private final Param mode = param("Mode");

    ShpStatic(Instance module) {
        super(module);
    }

    @Override
    double shape(double x, int t) {
        return mode.option() < 2 ? compressed(x, 3 - mode.option()) : expanded(x, mode.option());
    }
}
