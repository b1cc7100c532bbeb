package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** A tuned delay, mixed with its input. */
final class FltComb extends NotchFilter {
    private static final int LONGEST = 11_742;

    private final Param level = param("Lev");
    private final DelayLine line = new DelayLine(LONGEST);
    private double age;
    private double tap;

    FltComb(Instance module) {
        super(module, 0.9, -0.4);
    }

    @Override
    public void pass(int t) {
        double semitones = 64 * (pitch.at(t) + pitchMod.cub() * pitchVar.at(t)) + keyboardSemitones(t);
        double period = FS / 440.0 * exp2((69 - freq.value() - semitones) * (1.0 / 12));
        age = Math.floor(clip(period - 1, 2, LONGEST) * 512) / 512;
    }

    @Override
    public void sample(int t) {
        double v = level.cub() * in.at(t);
        line.write(keep(v + back * tap, 8));
        tap = line.cubic(age);
        out.set(t, active.isOn() ? tap + forward * v : in.at(t));
    }
}
