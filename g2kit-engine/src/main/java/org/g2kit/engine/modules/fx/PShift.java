package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.exp2;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** Shifts the pitch by up to 16 semitones. */
final class PShift extends Varispeed {
    private final Input pitch = input("Pitch");
    private final Param semi = param("ShiftSemi");
    private final Param fine = param("ShiftFine");
    private final Param shiftMod = param("ShiftMod");

    PShift(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        double semitones = (semi.value() - 64) / 4 + (fine.value() - 64) / 128 + 32 * shiftMod.lin() * pitch.at(t);
        play(exp2(semitones / 12), 1);
    }
}
