package org.g2kit.engine.modules.rnd;

import org.g2kit.engine.modules.lfo.Cycling;
import org.g2kit.engine.modules.lfo.Smoother;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** RandomA and RandomB, which take a step of the walk in each cycle. */
final class FreeRandom extends Cycling {
    private static final double[] EDGES = {4, 8, 16, 64, Double.MAX_VALUE};
    private static final int[] FOUR_STEPS = {32, 64, 96, 127};

    private final Param stepProb = param("StepProb");
    private final Param edge = param("Edge");
    private final boolean hasFourSteps = is("RandomA");
    private final Walk walk = new Walk(false);
    private final Smoother smoother = new Smoother();

    FreeRandom(Instance module) {
        super(module);
    }

    @Override
    protected void seed(int bits) {
        walk.seed(bits);
    }

    @Override
    public void tick(int t) {
        if (startsCycle()) {
            walk.step(Walk.reach(hasFourSteps ? FOUR_STEPS[stepProb.option()] : stepProb.value()));
        }
        double step = step(t);
        out.set(t, active.value() * Walk.typed(smoother.next(walk.value(), EDGES[edge.option()] * step), outputType));
        advance(step);
    }

    @Override
    public boolean led(int number) {
        return phase < 0.5;
    }
}
