package org.g2kit.engine.modules.rnd;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** RndClkA and RndClkB, which take a step of the walk at each clock. */
final class RndClk extends Seeded {
    private final Input stepIn = inputIfAny("Step");
    private final Param outputType = param("OutputType");

    RndClk(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        if (isClocked(t)) {
            walk.step(Walk.reach(stepProb, stepProbMod, stepIn, t));
        }
        out.set(t, active.value() * Walk.typed(walk.value(), outputType));
    }
}
