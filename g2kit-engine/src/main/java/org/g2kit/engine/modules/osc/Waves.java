package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.wrap;
import static org.g2kit.engine.unit.Laws.sineCurve;

/** The plain waves, at the phase p. x is the size of the phase's step, which sets how soft their edges are. */
final class Waves {
    private Waves() {}

    static double roundedSine(double p) {
        return sineCurve(2 * Math.abs(p) - 1);
    }

    /** The softness is 2 on OscA and OscB, and 1 on the others. */
    static double triangle(double p, double x, double softness) {
        double fromBottom = Math.abs(p);
        double wave = 2 * fromBottom - 1;
        if (fromBottom < 2 * x) {
            wave += corner(fromBottom, x, softness);
        }
        if (1 - fromBottom < 2 * x) {
            wave -= corner(1 - fromBottom, x, softness);
        }
        return wave;
    }

    private static double corner(double distance, double x, double softness) {
        double reach = 2 - distance / x;
        return x * reach * Math.min(reach * reach, softness) * (1.0 / 6);
    }

    /** It rises, and steps down at the wrap. Every other wave with soft steps is a sum of these. */
    static double saw(double p, double x) {
        return Math.abs(p) > 1 - 2 * x ? p + softening(1 + p, x) - softening(1 - p, x) : p;
    }

    private static double softening(double distance, double x) {
        double reach = 2 - distance / x;
        return reach > 0 ? reach * reach * 0.25 : 0;
    }

    /** A saw whose step lies at this phase. */
    static double sawStepping(double at, double p, double x) {
        return saw(wrap(p - at - 1), x);
    }

    /** It is high while p is above y, and has no DC. */
    static double pulse(double p, double x, double y) {
        return saw(p, x) - sawStepping(y, p, x);
    }
}
