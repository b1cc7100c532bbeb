package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.dsp.Integrators;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A band-pass that widens as it rises. */
final class WahWah extends Unit {
    private final Input in = input("In");
    private final Input sweepIn = input("Sweep");
    private final Output out = output("Out");
    private final Param sweep = param("Sweep");
    private final Param sweepMod = param("SweepMod");
    private final Param active = param("Active");
    private final Integrators loop = new Integrators(16);
    private double w;

    WahWah(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        double position = clip(sweep.lin() + sweepMod.lin() * sweepIn.at(t), 0, 1);
        w = position * position;
    }

    @Override
    public void sample(int t) {
        loop.run(in.at(t), 0.019 + 0.122 * w, 0.1 + 0.34 * w);
        out.set(t, active.isOn() ? (0.56 + 1.6 * w) * loop.band() : in.at(t));
    }
}
