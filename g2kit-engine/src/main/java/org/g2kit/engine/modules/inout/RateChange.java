package org.g2kit.engine.modules.inout;

import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Red2Blue and Blue2Red. Clavia's editor does not offer them. */
final class RateChange extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");

    RateChange(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        for (int i = 0; i < (out.isPerTick() ? 1 : TICK); i++) {
            out.set(t + i, in.at(t));
        }
    }
}
