package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A filter whose Freq counts semitones from 13.75 Hz, and whose inputs scale its coefficient. */
abstract class CutoffFilter extends Unit {
    /** The coefficient of Freq 127. */
    static final double TOP = 0.63682;

    final Input in = input("In");
    final Param active = param("Active");
    private final boolean hasOneInput = is("FltLP") || is("FltHP");
    private final Input direct = hasOneInput ? new Input() : inputIfAny("Pitch");
    private final Input attenuated = inputIfAny(hasOneInput ? "Pitch" : "PitchVar");
    private final Param amount = paramOr(hasOneInput ? "FreqMod" : "PitchMod", 0);
    private final Param freq = param("Freq");
    private final Param kbt = paramOr("Kbt", 0);
    private double angle;
    private double sine;
    private double scaledSemitones = Double.NaN;
    private double scale;

    CutoffFilter(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        angle = Math.PI * 13.75 * exp2(freq.value() / 12) / FS;
        sine = Math.sin(angle);
    }

    /** The coefficient that is half of the usual frequency coefficient. */
    final double h(int t) {
        return sine * scale(t);
    }

    /** The modulated frequency, as π f / Fs. */
    final double angle(int t) {
        return angle * scale(t);
    }

    /** Whether the cutoff stays the same throughout the block. */
    final boolean isSteady(int frames) {
        return voice.isSteady() && direct.isSteady(frames) && attenuated.isSteady(frames);
    }

    private double scale(int t) {
        double semitones =
                64 * direct.at(t) + 128 * amount.lin() * attenuated.at(t) + kbt.value() * 0.25 * voice.tracking(t);
        if (semitones != scaledSemitones) {
            scaledSemitones = semitones;
            scale = exp2(semitones * (1.0 / 12));
        }
        return scale;
    }
}
