package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.unit.Laws.E4;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A module with Coarse, Fine and TuneMode, which works out its frequency in each pass. */
abstract class Pitched extends Unit {
    static final double HIGHEST = FS / 2.0;
    private static final int PARTIAL = 3;

    final Param coarse = param("Coarse");
    final Param fine = param("Fine");
    final Param active = paramOr("Active", 1);
    private final Input pitch = input("Pitch");
    private final Input pitchVar = inputIfAny("PitchVar");
    private final Param pitchMod = paramOr("PitchMod", 0);
    private final Param kbt = param("Kbt");
    private final Param tuneMode = param("TuneMode");
    private double tuned;
    private double tunedSemitones;

    Pitched(Instance module) {
        super(module);
    }

    /** Called whenever the pitch or a param has changed. The ratio is what the key and the inputs make of the dials. */
    abstract void retune(double frequency, double ratio);

    @Override
    public void update() {
        tuned = coarseFrequency() * exp2((fine.value() - 64) / 1536);
        tunedSemitones = Double.NaN;
    }

    /** The frequency that the dials give. */
    final double tuned() {
        return tuned;
    }

    private double coarseFrequency() {
        double v = coarse.value();
        if (tuneMode.option() != PARTIAL) {
            return E4 * exp2((v - 64) / 12);
        } else if (v >= 64) {
            return E4 * (v - 63);
        } else if (v >= 33) {
            return E4 / (65 - v);
        }
        return v >= 1 ? 440 * exp2((4 * v - 205) / 12) : 0;
    }

    final double semitones(int t) {
        return kbt.value() * voice.tracking(t) + 64 * (pitch.at(t) + pitchMod.cub() * pitchVar.at(t));
    }

    @Override
    public void pass(int t) {
        double semitones = semitones(t);
        if (semitones != tunedSemitones) {
            tunedSemitones = semitones;
            double ratio = exp2(semitones * (1.0 / 12));
            retune(clip(tuned * ratio, 0, HIGHEST), ratio);
        }
    }
}
