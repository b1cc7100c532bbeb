package org.g2kit.engine.modules.seq;

import static org.g2kit.engine.dsp.Maths.fraction;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A sequencer without a clock, whose step is chosen by a level. */
final class SeqCtr extends Unit {
    private static final int STEPS = Sequencer.STEPS;
    private static final int TRIG_PASSES = 4;

    private final Input ctrl = input("Ctrl");
    private final Input valueIn = input("Val");
    private final Input trigIn = input("Trig");
    private final Output valueOut = output("Val");
    private final Output trigOut = output("Trig");
    private final Param[] steps = numberedParams("Step", STEPS);
    private final Param[] events = numberedParams("Event", STEPS);
    private final Param gates = param("TrigGate");
    private final Param polarity = param("Polarity");
    private final Param fade = param("XFade");
    private int step = Sequencer.PARKED;
    private int trigPassesLeft;

    SeqCtr(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        double x = STEPS * ctrl.at(t);
        int next = x < 0 || x >= STEPS ? Sequencer.PARKED : (int) x;
        // The instrument takes any Ctrl that is not a multiple of two units for a change of step.
        trigPassesLeft = next != step || fraction(2 * x) != 0 ? TRIG_PASSES : Math.max(0, trigPassesLeft - 1);
        step = next;
        boolean isInside = step != Sequencer.PARKED;
        valueOut.set(t, (isInside ? value(x - step) : 0) + valueIn.at(t));
        boolean isHigh = isInside && events[step].isOn() && (gates.isOn() || trigPassesLeft > 0);
        trigOut.set(t, (isHigh ? 1 : 0) + trigIn.at(t));
    }

    private double value(double place) {
        double w = fade.isOn() ? Math.min(1, (8 >> fade.option()) * (1 - place)) : 1;
        return w * steps[step].polar(polarity) + (1 - w) * steps[(step + 1) % STEPS].polar(polarity);
    }

    @Override
    public int ledGroup() {
        return step == Sequencer.PARKED ? LED_MASK : step;
    }
}
