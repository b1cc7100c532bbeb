package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.wrap;
import static org.g2kit.engine.unit.Laws.TICK;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Plays a delay line at another speed, through two taps that fade into each other. The output is inverted. */
abstract class Varispeed extends Unit {
    private static final double HALF_WINDOW = 603.25;

    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param delay = param("Delay");
    private final Param active = param("Active");
    private final DelayLine line = new DelayLine((int) (16 * HALF_WINDOW));
    private double step;
    private double gain;
    private double phase;

    Varispeed(Instance module) {
        super(module);
    }

    /** Holds until the next tick. A speed of 1 keeps the pitch. */
    final void play(double speed, double newGain) {
        step = (1 - speed) / (150 * TICK << delay.option());
        gain = newGain;
    }

    @Override
    public void sample(int t) {
        line.write(in.at(t));
        phase = wrap(phase + step);
        out.set(t, active.isOn() ? -gain * (tap(phase) + tap(wrap(phase + 1))) : in.at(t));
    }

    private double tap(double p) {
        return (1 - p * p) * line.cubic(HALF_WINDOW * (1 << delay.option()) * (1 + p));
    }
}
