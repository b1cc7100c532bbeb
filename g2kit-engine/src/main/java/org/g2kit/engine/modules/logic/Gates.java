package org.g2kit.engine.modules.logic;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** Two separate gates. Those of Invert are NOR gates with one input. */
final class Gates extends Unit {
    /** For AND, NAND, OR, NOR, XOR and XNOR, a bit for each number of high inputs that makes the output high. */
    private static final int[] TRUTH = {0b100, 0b011, 0b110, 0b001, 0b010, 0b101};

    private static final int NOR = 3;

    private final Half first = half(1);
    private final Half second = half(2);

    Gates(Instance module) {
        super(module);
    }

    private Half half(int number) {
        String in = "In" + number;
        Output out = output("Out" + number);
        return is("Invert")
                ? new Half(input(in), new Input(), out, TRUTH[NOR])
                : new Half(input(in + "_1"), input(in + "_2"), out, TRUTH[mode("GateMode" + number)]);
    }

    @Override
    public void pass(int t) {
        first.pass(t);
        second.pass(t);
    }

    @Override
    public boolean led(int number) {
        return (number == 0 ? first : second).out().samples()[0] > 0;
    }

    private record Half(Input a, Input b, Output out, int truth) {
        void pass(int t) {
            int high = (a.isHigh(t) ? 1 : 0) + (b.isHigh(t) ? 1 : 0);
            out.set(t, (truth >> high & 1) != 0);
        }
    }
}
