package org.g2kit.engine.modules.logic;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** 8Counter, which has an output for each count, and BinCounter, which has one for each bit. */
final class Counter extends Unit {
    private final Input clockIn = input("Clk");
    private final Input reset = input("Rst");
    private final boolean isBinary = is("BinCounter");
    private final Output[] outs = isBinary
            ? outputs("Out001", "Out002", "Out004", "Out008", "Out016", "Out032", "Out064", "Out128")
            : numberedOutputs("Out", 8);
    private final Edge clock = new Edge();
    private int count;

    Counter(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        if (clock.rises(clockIn.isHigh(t))) {
            count = (count + 1) & (isBinary ? 255 : 7);
        }
        if (reset.isHigh(t)) {
            count = 0;
        }
        AdConv.setBits(outs, t, isBinary ? count : 1 << count);
    }

    @Override
    public int ledGroup() {
        return isBinary ? LED_MASK | count : count;
    }
}
