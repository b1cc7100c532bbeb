package org.g2kit.engine.modules.level;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Fades from the clean signal, through amplitude modulation, to ring modulation. */
final class LevMod extends Unit {
    private final Input in = input("In");
    private final Input mod = input("Mod");
    private final Input depthIn = input("ModDepth");
    private final Output out = output("Out");
    private final Param depth = param("ModDepth");
    private final Param balance = param("Balance");

    LevMod(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        double w = clip(balance.bip() + depth.value() / 64 * depthIn.at(t), 1);
        double x = in.at(t);
        out.set(t, x * (1 - w) / 2 + clip(x * mod.at(t), 4) * (1 + w) / 2);
    }
}
