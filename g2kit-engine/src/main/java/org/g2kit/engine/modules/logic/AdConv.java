package org.g2kit.engine.modules.logic;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** A signal as eight bits in two's complement, half a unit a step. */
final class AdConv extends Unit {
    private final Input in = input("In");
    private final Output[] outs = outputs("D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7");
    private int bits;

    AdConv(Instance module) {
        super(module);
    }

    /** The lowest bit goes to the first output. */
    static void setBits(Output[] outs, int t, int bits) {
        for (int i = 0; i < outs.length; i++) {
            outs[i].set(t, (bits >> i & 1) != 0);
        }
    }

    @Override
    public void pass(int t) {
        bits = clip((int) Math.floor(128 * in.at(t)), -128, 127) & 0xFF;
        setBits(outs, t, bits);
    }

    @Override
    public int ledGroup() {
        return LED_MASK | bits;
    }
}
