package org.g2kit.engine.modules.logic;

import java.util.Arrays;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Eight bits in two's complement as a signal. */
final class DaConv extends Unit {
    private final Input[] ins = new Input[8];
    private final Output out = output("Out");

    DaConv(Instance module) {
        super(module);
        Arrays.setAll(ins, bit -> input("D" + bit));
    }

    @Override
    public void pass(int t) {
        int bits = 0;
        for (int i = 0; i < ins.length; i++) {
            bits |= ins[i].isHigh(t) ? 1 << i : 0;
        }
        out.set(t, (byte) bits / 128.0);
    }
}
