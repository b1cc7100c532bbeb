package org.g2kit.engine.modules.osc;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** It makes no sound, but gives its pitch to other oscillators. */
final class OscMaster extends Pitched {
    private final Output out = output("Out");

    OscMaster(Instance module) {
        super(module);
    }

    @Override
    void retune(double frequency, double ratio) {}

    @Override
    public void pass(int t) {
        out.set(t, (semitones(t) + (coarse.value() - 64) + (fine.value() - 64) / 128) / 64);
    }
}
