package org.g2kit.engine.modules.shaper;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** Fades from the input to a curve that flattens at 1. */
final class Saturate extends Shaper {
    private final Param curve = param("Curve");

    Saturate(Instance module) {
        super(module);
    }

    @Override
    double shape(double x, int t) {
        return x + amount(t) * (compressed(x, 3 + 2 * curve.option()) - x);
    }
}
