package org.g2kit.engine.modules.level;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** The product of two signals. */
final class LevMult extends Unit {
    private final Input in = input("In");
    private final Input mod = input("Mod");
    private final Output out = output("Out");

    LevMult(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        out.set(t, in.at(t) * mod.at(t));
    }

    @Override
    public boolean runBlock(int frames) {
        if (isUprated()) {
            out.setProduct(in.samples(), mod.samples(), frames);
        }
        return isUprated();
    }
}
