package org.g2kit.engine.modules.level;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** The lower and the higher of two signals. */
final class MinMax extends Unit {
    private final Input a = input("A");
    private final Input b = input("B");
    private final Output min = output("Min");
    private final Output max = output("Max");

    MinMax(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        min.set(t, Math.min(a.at(t), b.at(t)));
        max.set(t, Math.max(a.at(t), b.at(t)));
    }
}
