package org.g2kit.engine.modules.rnd;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Repeats a run of draws, which its dials and inputs choose. */
final class RndPattern extends Unit {
    private final Input clockIn = input("Clk");
    private final Input reset = input("Rst").orOne();
    private final Input coarseIn = input("A");
    private final Input fineIn = input("B");
    private final Input stepIn = input("StepProb");
    private final Output out = output("Out");
    private final Param coarse = param("PatternA");
    private final Param fine = param("PatternB");
    private final Param stepProb = param("StepProb");
    private final Param stepProbMod = param("StepProbMod");
    private final Param loopCount = param("LoopCount");
    private final Param outputType = param("OutputType");
    private final Param active = param("Active");
    private final boolean pulses = mode("Waveform") == 1;
    private final Edge clock = new Edge();
    private final Edge resetEdge = new Edge();
    private final Walk walk = new Walk(false);
    private int draws = Integer.MAX_VALUE;
    private boolean passes;

    RndPattern(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        boolean isClocked = clock.rises(clockIn.isHigh(t));
        if (resetEdge.rises(reset.isHigh(t)) || (isClocked && draws > loopCount.option())) {
            walk.seedWithSignal(coarse.bip() + coarseIn.at(t) + (fine.bip() + fineIn.at(t)) / 128);
            draws = 0;
        }
        if (isClocked) {
            draws++;
            if (pulses) {
                passes = walk.passes(stepProb, stepProbMod, stepIn.at(t));
            } else {
                walk.step(Walk.reach(stepProb, stepProbMod, stepIn, t));
            }
        }
        double s = !pulses ? walk.value() : passes && clock.isHigh() ? 1 : -1;
        out.set(t, active.value() * Walk.typed(s, outputType));
    }
}
