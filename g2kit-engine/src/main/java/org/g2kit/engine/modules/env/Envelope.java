package org.g2kit.engine.modules.env;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.OutputType;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** What all envelopes share: the gate, AM, the output types and the LED. */
abstract class Envelope extends Unit {
    final Param shape = paramOr("Shape", Curve.LIN_EXP);
    final Param resets = paramOr("Reset", 0);
    private final Param outputType = param("OutputType");
    private final Input gateIn;
    private final Input am = input("AM").orOne();
    private final Output env = output("Env");
    private final Param keyboardGate = paramOr("KB", 0);
    private final Edge gate = new Edge();

    /** From 0 to 1. */
    double level;

    Envelope(Instance module) {
        super(module);
        gateIn = input(is("EnvD") || is("EnvH") || is("EnvAHD") || is("ModAHD") ? "Trig" : "Gate");
    }

    /** Called at a rising edge of the gate, before {@link #advance}. */
    abstract void start();

    /** Moves the level by one tick. */
    abstract void advance(boolean isGateHigh, int t);

    /** What Bip makes of the level, with AM at this value. */
    double bipolar(double modulation) {
        return clip(level * modulation, 1);
    }

    @Override
    public void tick(int t) {
        if (gate.rises(gateIn.isHigh(t) || (keyboardGate.isOn() && voice.gate(t)))) {
            start();
        }
        advance(gate.isHigh(), t);
        if (outputType.option() < OutputType.BIP) {
            env.set(t, OutputType.of(clip(level * am.at(t), 1), outputType));
        } else {
            env.set(t, (outputType.option() == OutputType.BIP ? 1 : -1) * bipolar(am.at(t)));
        }
    }

    /** Whether the level will stay where it is for as long as the inputs do, given that it has just stayed. */
    abstract boolean isWaiting();

    /** An envelope spends most of its time at rest or in sustain. */
    @Override
    public boolean runBlock(int frames) {
        double before = level;
        boolean wasWaiting = isWaiting();
        tick(0);
        boolean rests = wasWaiting && isWaiting() && level == before && areControlsSteady(frames);
        for (int i = 0; i < outputs().size(); i++) {
            if (rests) {
                outputs().get(i).holdFirst();
            } else {
                outputs().get(i).release();
            }
        }
        for (int t = TICK; t < frames && !rests; t += TICK) {
            tick(t);
        }
        return true;
    }

    /** Rises by one tick, and says whether it has yet to reach the top. */
    final boolean goesOnRising(Curve curve) {
        level = Math.min(1, curve.rise(level));
        return level < 1;
    }

    /** A stage's time, which on the two Mod envelopes has an input. */
    final Time time(String name) {
        return new Time(paramOr(name, 0), paramOr(name + "Mod", 0), inputIfAny(name + "Mod"));
    }

    @Override
    public boolean led(int number) {
        return gate.isHigh();
    }

    final class Time {
        private final Param dial;
        private final Param amount;
        private final Input input;
        private final Curve curve = new Curve();

        private Time(Param dial, Param amount, Input input) {
            this.dial = dial;
            this.amount = amount;
            this.input = input;
        }

        Curve at(int t) {
            curve.set(clip(dial.value() + amount.value() * input.at(t), 0, 127), shape.option());
            return curve;
        }
    }
}
