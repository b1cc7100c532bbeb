package org.g2kit.engine.modules.lfo;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.wrap;
import static org.g2kit.engine.unit.Laws.sineCurve;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** An LFO whose waves can be skewed. */
final class LfoShpA extends Lfo {
    private final Input shapeIn = input("ShapeMod");
    private final Param shape = param("Shape");
    private final Param shapeMod = param("ShapeMod");
    private final Param waveform = param("Waveform");

    LfoShpA(Instance module) {
        super(module);
    }

    @Override
    protected void seed(int bits) {}

    @Override
    double wave(double place, double step, int t) {
        double skew = 0.97 * clip(shape.bip() + 2 * shapeMod.lin() * shapeIn.at(t), 1);
        double a = 2 * place - 1;
        double b = wrap(2 * place + 0.5);
        return switch (waveform.option()) {
            case 0 -> sineCurve(ramp(a, skew));
            case 1 -> sineCurve(bell(b, skew));
            case 2 -> bell(b, skew);
            case 3 -> ramp(a, skew);
            case 4 -> clip((2 * Math.abs(b) - 1) * (3 + 2 * skew), 1);
            default -> a < skew ? 1 : -1;
        };
    }

    /** It rises from -1 to its top at the skew, and falls back. */
    private static double ramp(double a, double skew) {
        return a < skew ? 2 * (a + 1) / (skew + 1) - 1 : 1 - 2 * (a - skew) / (1 - skew);
    }

    private static double bell(double b, double skew) {
        double moved = wrap(b + skew / 2);
        return moved < skew ? 1 - 2 * Math.abs(ramp(moved, skew)) : -1;
    }
}
