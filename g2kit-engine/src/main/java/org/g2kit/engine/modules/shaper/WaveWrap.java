package org.g2kit.engine.modules.shaper;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.tri;

import org.g2kit.engine.unit.Instance;

/** Amplifies a signal, and folds back what goes beyond 1. */
final class WaveWrap extends Shaper {
    WaveWrap(Instance module) {
        super(module);
    }

    @Override
    double shape(double x, int t) {
        double gain = clip(1 + 63 * amount.value() / 127 + 64 * amountMod.lin() * mod.at(t), 1, 64) / 4;
        double folded = 2 * tri((gain * x + 1) / 4) - 1;
        return gain < 1 ? folded / gain : folded;
    }
}
