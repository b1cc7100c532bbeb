package org.g2kit.engine.modules.delay;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** DlyShiftReg, which shows the first eight cells, and DlyClock, which shows the one that Delay names. */
final class ShiftRegister extends Unit {
    private final Input in = input("In");
    private final Input clockIn = input("Clk");
    private final Output[] outs = is("DlyClock") ? outputs("Out") : numberedOutputs("Out", 8);
    private final Param firstShown = paramOr("Delay", 0);
    private final Edge clock = new Edge();
    private final DelayLine cells = new DelayLine(127);
    private int shown;

    ShiftRegister(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        if (clock.rises(clockIn.isHigh(t))) {
            cells.write(in.at(t));
            shown = firstShown.option();
        }
        for (int i = 0; i < outs.length; i++) {
            outs[i].set(t, cells.at(shown + i));
        }
    }
}
