package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.gainOf;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.Biquad;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** EqPeak, Eq2Band and Eq3band. A cut undoes a boost of the same size. */
final class Equalizer extends Unit {
    private static final double[] LOW_SHELVES = {80, 110, 160};

    /** The instrument has the first two the other way round from its own labels. */
    private static final double[] HIGH_SHELVES = {8000, 6000, 12_000};

    private final Input in = input("In");
    private final Output out = output("Out");
    private final boolean hasShelves = !is("EqPeak");
    private final boolean hasPeak = !is("Eq2Band");
    private final Param level = param("Level");
    private final Param active = param("Active");
    private final Param lowGain = paramOr("LoGain", 64);
    private final Param lowFreq = paramOr("LoFreq", 0);
    private final Param highGain = paramOr("HiGain", 64);
    private final Param highFreq = paramOr("HiFreq", 0);
    private final Param peakGain = paramOr(hasShelves ? "MidGain" : "Gain", 64);
    private final Param peakFreq = paramOr(hasShelves ? "MidFreq" : "Freq", 0);
    private final Param bandwidth = paramOr("Bandwidth", 64);
    private final Biquad low = new Biquad();
    private final Biquad peak = new Biquad();
    private final Biquad high = new Biquad();

    Equalizer(Instance module) {
        super(module);
    }

    private static double warped(double frequency) {
        return Math.tan(Math.PI * frequency / FS);
    }

    @Override
    public void update() {
        double g = gainOf(18 * lowGain.bip());
        double w = warped(LOW_SHELVES[lowFreq.option()]) / Math.min(g, 1);
        low.set(1, g * w, w);

        g = gainOf(18 * highGain.bip());
        w = warped(HIGH_SHELVES[highFreq.option()]) * Math.min(g, 1);
        high.set(g, w, w);

        g = gainOf(18 * peakGain.bip());
        double position = peakFreq.value() / 127;
        w = warped(hasShelves ? 100 * Math.pow(80, position) : 20 * Math.pow(800, position));
        double q = 2 * Math.sqrt(2) * (1 - bandwidth.value() / 128) / Math.min(g, 1);
        peak.set(1, g * q * w, w * w, q * w, w * w);
    }

    @Override
    public void sample(int t) {
        double y = level.cub() * in.at(t);
        y = hasShelves ? high.next(low.next(y)) : y;
        y = hasPeak ? peak.next(y) : y;
        out.set(t, active.isOn() ? y : in.at(t));
    }
}
