package org.g2kit.engine.modules.delay;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.jspecify.annotations.Nullable;

/** DlySingleB, DelayDual and DelayQuad, each of whose taps has an input for its time. */
final class MovingTaps extends TimeDelay {
    private final DelayLine line = new DelayLine(longest);
    private final @Nullable Output end = is("DelayQuad") ? output("OutMain") : null;
    private final Tap[] taps = new Tap[is("DelayQuad") ? 4 : is("DelayDual") ? 2 : 1];

    MovingTaps(Instance module) {
        super(module);
        for (int i = 0; i < taps.length; i++) {
            String number = taps.length == 1 ? "" : Integer.toString(i + 1);
            String time = "Time" + number;
            taps[i] = new Tap(param(time), param(time + "Mod"), input(time), output("Out" + number));
        }
    }

    @Override
    public void update() {
        for (Tap tap : taps) {
            tap.age = timeOf(tap.time);
            tap.depth = stepSize * tap.amount.value();
        }
    }

    @Override
    public void sample(int t) {
        line.write(stored(in.at(t), 4));
        for (Tap tap : taps) {
            double age = clip(tap.age + tap.depth * tap.modulation.at(t), 0, longest);
            tap.out.set(t, line.cubic(Math.floor(age * 512) / 512));
        }
        if (end != null) {
            end.set(t, line.at(longest));
        }
    }

    private static final class Tap {
        private final Param time;
        private final Param amount;
        private final Input modulation;
        private final Output out;
        private double age;
        private double depth;

        Tap(Param time, Param amount, Input modulation, Output out) {
            this.time = time;
            this.amount = amount;
            this.modulation = modulation;
            this.out = out;
        }
    }
}
