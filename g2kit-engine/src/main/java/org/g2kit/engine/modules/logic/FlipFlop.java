package org.g2kit.engine.modules.logic;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** A flip-flop of type D, or one that is set, reset and toggled. */
final class FlipFlop extends Unit {
    private final Input clockIn = input("Clk");
    private final Input in = input("In");
    private final Input reset = input("Rst");
    private final Output q = output("Q");
    private final Output notQ = output("NotQ");
    private final boolean isSetReset = mode("Type") == 1;
    private final Edge clock = new Edge();
    private boolean isSet;

    FlipFlop(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        boolean isClocked = clock.rises(clockIn.isHigh(t));
        if (reset.isHigh(t)) {
            isSet = false;
        } else if (isSetReset) {
            isSet = in.isHigh(t) || isSet != isClocked;
        } else if (isClocked) {
            isSet = in.isHigh(t);
        }
        q.set(t, isSet);
        notQ.set(t, !isSet);
    }

    @Override
    public int ledGroup() {
        return isSet ? 1 : 0;
    }
}
