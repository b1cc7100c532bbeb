package org.g2kit.engine.modules.level;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Scales a signal by a share of another. */
final class ModAmt extends Unit {
    private final Input in = input("In");
    private final Input mod = input("Mod");
    private final Output out = output("Out");
    private final Param depth = param("ModDepth");
    private final Param on = param("On");
    private final Param linear = param("ExpLin");
    private final Param inverted = param("InvertMode");
    private double d;
    private double rest;

    ModAmt(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        d = !on.isOn() ? 0 : linear.isOn() ? depth.lin() : depth.cub();
        rest = inverted.isOn() ? 1 - d : 0;
    }

    @Override
    public void pass(int t) {
        out.set(t, in.at(t) * (rest + clip(d * mod.at(t), 1)));
    }
}
