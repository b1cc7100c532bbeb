package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** Plays forwards or backwards at up to four times the speed, and is silent at rest. */
final class Scratch extends Varispeed {
    private final Input mod = input("Mod");
    private final Param ratio = param("Ratio");
    private final Param ratioMod = param("RatioMod");
    private double e;

    Scratch(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        e = keep(0.99 * e + 0.01 * ratio.bip() + 2 * ratioMod.lin() * mod.at(t), 8);
        play(4 * clip(e, 1), clip(64 * Math.abs(e) - 0.5, 0, 1));
    }
}
