package org.g2kit.engine.modules.switches;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Passes its input while Ctrl lies between two values. */
final class WindSw extends Unit {
    private final Input in = input("In");
    private final Input ctrl = input("Ctrl");
    private final Output out = output("Out");
    private final Output gate = output("Gate");
    private final Param from = param("ValFrom");
    private final Param to = param("ValTo");
    private boolean isOpen;

    WindSw(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        isOpen = from.lin() <= ctrl.at(t) && ctrl.at(t) <= to.lin();
        out.set(t, isOpen ? in.at(t) : 0);
        gate.set(t, isOpen);
    }

    @Override
    public boolean led(int number) {
        return isOpen;
    }
}
