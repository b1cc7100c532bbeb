package org.g2kit.engine.modules.mixer;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A position between two sides, and the weights that it gives them. */
abstract class Fader extends Unit {
    /** The two modules called Fade have no LogLin, but this law, which is silent in the middle. */
    private static final int FADE = 2;

    private final Input mod = input("Mod");
    private final Param position = param(is("Pan") ? "Pan" : "Mix");
    private final Param positionMod = param(is("Pan") ? "PanMod" : "MixMod");
    private final Param law = paramOr("LogLin", FADE);

    Fader(Instance module) {
        super(module);
    }

    /** From 0 at the first side to 1 at the second. */
    final double position(int t) {
        return clip(position.lin() + positionMod.lin() * mod.at(t), 0, 1);
    }

    /** The weight of a side that is this far from the position. */
    final double weight(double distance) {
        return switch (law.option()) {
            case 0 -> 1 - distance * distance;
            case 1 -> 1 - distance;
            default -> clip(1 - 2 * distance, 0, 1);
        };
    }
}
