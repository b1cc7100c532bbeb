package org.g2kit.engine.modules.level;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Constant; ConstSwM and ConstSwT, which switch it; and LevAdd, which adds it to an input. */
final class Offset extends Unit {
    private final Input in = inputIfAny("In");
    private final Output out = output("Out");
    private final Param level = param(is("ConstSwM") || is("ConstSwT") ? "Lev" : "Level");
    private final Param polarity = param("Polarity");
    private final Param on = paramOr("On", 1);
    private double offset;

    Offset(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        offset = on.isOn() ? level.polar(polarity) : 0;
    }

    @Override
    public void pass(int t) {
        out.set(t, in.at(t) + offset);
    }
}
