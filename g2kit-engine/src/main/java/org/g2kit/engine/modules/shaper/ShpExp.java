package org.g2kit.engine.modules.shaper;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** Fades from the input to a power of it. */
final class ShpExp extends Shaper {
    private final Param curve = param("Curve");

    ShpExp(Instance module) {
        super(module);
    }

    @Override
    double shape(double x, int t) {
        return x + amount(t) * (expanded(x, 2 + curve.option()) - x);
    }
}
