package org.g2kit.engine.modules.lfo;

import static org.g2kit.engine.dsp.Maths.fraction;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.OutputType;
import org.g2kit.engine.unit.Param;

/** What the four LFOs share: reset, the Sync square, the output types and the LED. */
abstract class Lfo extends Cycling {
    private final Input reset = inputIfAny("Rst");
    private final Output sync = is("LfoB") || is("LfoShpA") ? output("Sync") : new Output(true);
    private final Input direction = inputIfAny("Dir").orOne();
    private final Input phaseIn = inputIfAny(is("LfoB") ? "Phase" : "PhaseMod");
    private final Param phaseOffset = paramOr("Phase", 0);
    private final Param phaseMod = paramOr("PhaseMod", 0);
    private final Edge resetEdge = new Edge();
    private double wave;

    Lfo(Instance module) {
        super(module);
    }

    /** From -1 to 1, at a place in the cycle from 0 to 1. */
    abstract double wave(double place, double step, int t);

    @Override
    public void tick(int t) {
        if (resetEdge.rises(reset.isHigh(t))) {
            phase = 0;
        }
        double step = step(t);
        wave = wave(fraction(phase + phaseOffset.value() / 128 + phaseMod.lin() * phaseIn.at(t) / 2), step, t);
        out.set(t, active.value() * OutputType.of((1 + wave) / 2, outputType));
        sync.set(t, active.isOn() && phase < 0.5);
        advance(step * direction.at(t));
    }

    @Override
    public boolean led(int number) {
        return wave > 0;
    }
}
