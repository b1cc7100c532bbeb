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
    private boolean isSteady;
    private double step;
    private double directedStep;
    private double offset;
    private double wave;

    Lfo(Instance module) {
        super(module);
    }

    /** From -1 to 1, at a place in the cycle from 0 to 1. */
    abstract double wave(double place, double step, int t);

    @Override
    public void startBlock(int frames) {
        isSteady = areControlsSteady(frames);
    }

    @Override
    public void tick(int t) {
        if (t == 0 || !isSteady) {
            readControls(t);
        }
        wave = wave(fraction(phase + offset), step, t);
        out.setInRange(t, active.isOn() ? OutputType.of((1 + wave) / 2, outputType) : 0);
        sync.set(t, active.isOn() && phase < 0.5);
        advance(directedStep);
    }

    private void readControls(int t) {
        if (resetEdge.rises(reset.isHigh(t))) {
            phase = 0;
        }
        step = step(t);
        directedStep = step * direction.at(t);
        offset = phaseOffset.value() / 128 + phaseMod.lin() * phaseIn.at(t) / 2;
    }

    @Override
    public boolean led(int number) {
        return wave > 0;
    }
}
