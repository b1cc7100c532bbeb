package org.g2kit.engine.modules.shaper;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** Cuts off the top of a signal, or the top and the bottom. Nothing makes up for the loss. */
final class Clip extends Shaper {
    private final Param level = param("ClipLev");
    private final Param levelMod = param("ClipLevMod");
    private final Param symmetric = param("Shape");

    Clip(Instance module) {
        super(module);
    }

    @Override
    double shape(double x, int t) {
        double top = Math.max(0, 1 - level.value() / 128 - levelMod.lin() * mod.at(t));
        return symmetric.isOn() ? clip(x, top) : Math.min(x, top);
    }
}
