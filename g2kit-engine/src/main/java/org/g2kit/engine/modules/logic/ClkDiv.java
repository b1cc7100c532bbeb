package org.g2kit.engine.modules.logic;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Passes one clock pulse in so many, or changes over at one edge in so many. */
final class ClkDiv extends Unit {
    private final Input clockIn = input("Clk");
    private final Input reset = input("Rst");
    private final Output out = output("Out");
    private final Param divider = param("Divider");
    private final boolean toggles = mode("DivMode") == 1;
    private final Edge clock = new Edge();
    private final Edge resetEdge = new Edge();
    private boolean awaitsReset;
    private int count;
    private boolean isHigh;

    ClkDiv(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        awaitsReset |= resetEdge.rises(reset.isHigh(t));
        boolean falls = clock.isHigh() && !clockIn.isHigh(t);
        boolean rises = clock.rises(clockIn.isHigh(t));
        if (rises && awaitsReset) {
            awaitsReset = false;
            count = 0;
            isHigh = false;
        }
        if (rises || (falls && toggles)) {
            isHigh = toggles ? isHigh != (count == 0) : count == 0;
            count = count >= divider.option() ? 0 : count + 1;
        }
        out.set(t, isHigh && (toggles || clock.isHigh()));
    }
}
