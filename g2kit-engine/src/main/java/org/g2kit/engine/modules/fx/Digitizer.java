package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.dsp.Maths.fraction;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Samples and holds, and then rounds down to a few bits that span the whole range of a cable. */
final class Digitizer extends Unit {
    private static final int ALL_BITS = 12;

    private final Input in = input("In");
    private final Input rateIn = input("Rate");
    private final Output out = output("Out");
    private final Param bits = param("Bits");
    private final Param rate = param("Rate");
    private final Param rateMod = param("RateMod");
    private final Param active = param("Active");
    private final double middleStep = 1318.5 / passRate();
    private double step;
    private double phase;
    private double held;

    Digitizer(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        tune(t);
        run(t, t + 1);
    }

    @Override
    public boolean runBlock(int frames) {
        boolean isPlain = isUprated() && rateIn.isSteady(frames);
        if (isPlain) {
            tune(0);
            run(0, frames);
        }
        return isPlain;
    }

    private void tune(int t) {
        double semitones = clip(rate.value() - 64 + 128 * rateMod.lin() * rateIn.at(t), 64);
        step = middleStep * exp2(semitones * (1.0 / 12));
    }

    private void run(int from, int to) {
        double steps = bits.option() == ALL_BITS ? 0x1p21 : (1 << bits.option()) / 4.0;
        double p = phase;
        for (int t = from; t < to; t++) {
            p += step;
            if (p >= 1) {
                p = fraction(p);
                held = Math.floor(in.at(t) * steps) / steps;
            }
            out.setInRange(t, active.isOn() ? held : in.at(t));
        }
        phase = p;
    }
}
