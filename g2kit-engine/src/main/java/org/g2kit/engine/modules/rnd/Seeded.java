package org.g2kit.engine.modules.rnd;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A clocked random module with Rst, Seed and PolyMono. */
abstract class Seeded extends Unit {
    final Output out = output("Out");
    final Param stepProb = param("StepProb");
    final Param stepProbMod = paramOr("StepProbMod", 0);
    final Param active = param("Active");
    final Walk walk = new Walk(is("RndClkB") && mode("Character") == 1);
    final Edge clock = new Edge();
    private final Input clockIn = input("Clk");
    private final Input reset = input("Rst");
    private final Input seed = input("Seed");
    private final Param mono = param("PolyMono");
    private final Param dice = paramOr("Dice", 0);
    private final Edge resetEdge = new Edge();
    private final Edge diceEdge = new Edge();
    private final Randomness chance = randomness();
    private int startedAs = -1;

    Seeded(Instance module) {
        super(module);
        // A patch may have been saved with the button down.
        diceEdge.rises(true);
    }

    @Override
    public void update() {
        if (mono.option() != startedAs) {
            startedAs = mono.option();
            walk.seed(mono.isOn() ? 0 : chance.below(1 << 24));
        }
        if (diceEdge.rises(dice.isOn())) {
            // In Mono the voices have to go on drawing alike.
            walk.seedWithSignal(4 * (mono.isOn() ? walk.draw() : chance.bipolar()));
        }
    }

    /** Acts on Rst, and says whether Clk has an edge. */
    final boolean isClocked(int t) {
        if (resetEdge.rises(reset.isHigh(t))) {
            walk.seedWithSignal(seed.at(t));
        }
        return clock.rises(clockIn.isHigh(t));
    }
}
