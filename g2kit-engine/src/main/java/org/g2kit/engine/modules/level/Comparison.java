package org.g2kit.engine.modules.level;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** CompSig, and CompLev, which has a dial for its second signal. Equal is high. */
final class Comparison extends Unit {
    private final Input a = input(is("CompLev") ? "In" : "A");
    private final Input b = inputIfAny("B");
    private final Param level = paramOr("Level", 64);
    private final Output out = output("Out");

    Comparison(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        out.set(t, a.at(t) >= b.at(t) + level.bip());
    }
}
