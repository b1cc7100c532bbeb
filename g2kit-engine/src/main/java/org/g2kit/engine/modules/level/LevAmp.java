package org.g2kit.engine.modules.level;

import static org.g2kit.engine.dsp.Maths.exp2;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A gain from 0 to just under 4. */
final class LevAmp extends Unit {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param dial = param("Gain");
    private double gain;

    LevAmp(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        double v = dial.value();
        double octaves = v < 64 ? (v - 64) / 20 : v < 96 ? (v - 64) / 32 : 1 + (v - 96) / 31;
        gain = v < 24 ? v / 96 : Math.min(Output.MAX, exp2(octaves));
    }

    /** Real patches count on the product being rounded down, to just under a round number. */
    @Override
    public void pass(int t) {
        out.set(t, Math.floor(gain * in.at(t) * 0x1p21) * 0x1p-21);
    }
}
