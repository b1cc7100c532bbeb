package org.g2kit.engine.modules.rnd;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;

/** Lets each clock pulse through by chance. */
final class RndTrig extends Seeded {
    private final Input probability = input("Prob");
    private boolean passes;

    RndTrig(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        if (isClocked(t)) {
            passes = walk.passes(stepProb, stepProbMod, probability.at(t));
        }
        out.set(t, passes && clock.isHigh() && active.isOn());
    }
}
