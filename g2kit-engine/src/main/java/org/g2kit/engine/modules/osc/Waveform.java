package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.cosine;
import static org.g2kit.engine.dsp.Maths.sine;
import static org.g2kit.engine.dsp.Maths.wrap;
import static org.g2kit.engine.unit.Laws.FS;
import static org.g2kit.engine.unit.Laws.sineCurve;

import org.g2kit.engine.dsp.DcBlocker;

/** One of the waves that an oscillator's selector offers, with what it keeps for the present shape and pitch. */
final class Waveform {
    enum Kind {
        SINE,
        SOFT_TRI,
        TRI,
        SAW,
        SQR50,
        SQR25,
        SQR10,
        SQR,
        DUAL_SAW,
        SINE1,
        SINE2,
        SINE3,
        SINE4,
        TRI_SAW,
        DBL_SAW,
        PULSE,
        SYM_PULSE
    }

    /** It keeps a slope finite while the phase stands still. */
    private static final double SHORTEST = 1e-9;

    private final DcBlocker blocker = new DcBlocker(22.0 / FS);
    private Kind kind = Kind.SINE;
    private double x;
    private double y;

    /** Waves of two parts fall for this much of the phase, and rise for the rest. */
    private double fall;

    private double fallSlope;
    private double riseSlope;

    void select(Kind newKind) {
        kind = newKind;
    }

    /** Takes the phase's step, and the shape from -1 to 1. */
    void shape(double step, double shape) {
        x = Math.abs(step);
        y = shape;
        if (kind == Kind.TRI_SAW || kind == Kind.SINE1 || kind == Kind.SINE2) {
            double shortest = clip((kind == Kind.SINE2 ? 4 : 2) * x, SHORTEST, 1);
            double rise = clip(1 - y, shortest, 2 - shortest);
            fall = 2 - rise;
            fallSlope = 2 / fall;
            riseSlope = 2 / rise;
        }
    }

    double at(double p) {
        return switch (kind) {
            case SINE -> Waves.roundedSine(p);
            case SOFT_TRI -> Waves.triangle(p, x, 2);
            case TRI -> Waves.triangle(p, x, 1);
            case SAW -> Waves.saw(p, x);
            case SQR50 -> Waves.pulse(p, x, 0);
            case SQR25 -> Waves.pulse(p, x, 0.5);
            case SQR10 -> Waves.pulse(p, x, 0.875);
            case SQR -> square(p);
            case DUAL_SAW -> twoSaws(p);
            case SINE1 -> sineCurve(fallAndRise(p + 1));
            case SINE2 -> halfSines(p + 1);
            case SINE3 -> peakedSine(p, 1);
            case SINE4 -> peakedSine(p, 2);
            case TRI_SAW -> triSaw(p);
            case DBL_SAW -> twoSaws(wrap(p + 1));
            case PULSE -> rampedPulse(p);
            case SYM_PULSE -> symmetricPulse(p);
        };
    }

    /** How much phase lies ahead of p in which the wave is a straight line. */
    double straightFor(double p) {
        return switch (kind) {
            case SAW -> clearOf(1, p);
            case SOFT_TRI, TRI, SQR50 -> clearOf(1, 0, p);
            case SQR25 -> clearOf(1, 0.5, p);
            case SQR10 -> clearOf(1, 0.875, p);
            case SQR, PULSE -> clearOf(1, y, p);
            case DUAL_SAW -> clearOf(1, 1 - y, p);
            case DBL_SAW -> clearOf(0, -y, p);
            case TRI_SAW -> clearOf(-y, fall - y, p);
            case SYM_PULSE -> Math.min(clearOf(0, p), clearOf(1 - Math.abs(y), Math.abs(y) - 1, p));
            case SINE, SINE1, SINE2, SINE3, SINE4 -> 0;
        };
    }

    private double clearOf(double corner, double other, double p) {
        return Math.min(clearOf(corner, p), clearOf(other, p));
    }

    /** A corner or a step is softened for two samples to each side. */
    private double clearOf(double corner, double p) {
        double ahead = wrap(corner - p - 1) + 1;
        return ahead > 2 - 2 * x ? 0 : ahead - 2 * x;
    }

    boolean isCurved() {
        return switch (kind) {
            case SINE, SINE1, SINE2, SINE3, SINE4 -> true;
            default -> false;
        };
    }

    private double square(double p) {
        if (Math.abs(y) < 1) {
            return Waves.pulse(p, x, y);
        }
        // The pulse has no width left, but one sample of it still sounds.
        return (p + 1 < x ? 2 * y : 0) - x * y;
    }

    private double twoSaws(double p) {
        return Waves.saw(p, x) + Waves.saw(wrap(p + y), x);
    }

    /** Straight lines, at so much phase after the top. */
    private double fallAndRise(double since) {
        return since < fall ? 1 - since * fallSlope : (since - fall) * riseSlope - 1;
    }

    private double halfSines(double since) {
        double half = sineCurve(1 - Math.abs(fallAndRise(since)));
        return blocker.next((since < fall ? -half : half) * (1 + Math.abs(y)));
    }

    private double peakedSine(double p, int peaks) {
        double g = y > 0 ? y : 0;
        double r = clip(g * (0.98699 - 4 * x), 0, 1);
        double cycles = (p - 0.5) / 2;
        return (1 - 0.703125 * g) * clip(sine(cycles) / (1 - 2 * r * cosine(peaks * cycles) + r * r), 4);
    }

    private double triSaw(double p) {
        double since = p + y < 0 ? p + y + 2 : p + y;
        if (since >= 2 * x && since <= fall - 2 * x) {
            return 1 - since * fallSlope;
        }
        double wave = fallAndRise(since) - rounding(1 - Math.abs(1 - since));
        double fromBottom = 1 - Math.abs(1 - Math.abs(since - fall));
        return Math.abs(y) < 1 ? wave + rounding(fromBottom) : wave;
    }

    private double rounding(double distance) {
        if (distance >= 2 * x) {
            return 0;
        }
        double reach = 2 - distance / x;
        return (fallSlope + riseSlope) * x * reach * reach * reach * (1.0 / 24);
    }

    private double rampedPulse(double p) {
        double sinceFall = wrap(p + 1);
        double sinceRise = wrap(p - y);
        if (Math.abs(sinceFall) < x) {
            return y - sinceFall / x;
        }
        return y + (Math.abs(sinceRise) < x ? sinceRise / x : p > y ? 1 : -1);
    }

    private double symmetricPulse(double p) {
        double w = 1 - Math.abs(y);
        return Waves.sawStepping(0, p, x) - (Waves.sawStepping(-w, p, x) + Waves.sawStepping(w, p, x)) / 2;
    }
}
