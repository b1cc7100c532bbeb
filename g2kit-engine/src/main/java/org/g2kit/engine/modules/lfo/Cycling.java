package org.g2kit.engine.modules.lfo;

import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.beatsPerMinute;

import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Periodic;
import org.g2kit.engine.unit.Unit;

/** A module with the rate and the phase of an LFO. */
public abstract class Cycling extends Unit implements Periodic {
    /** The note values of the Clk range, in 48ths of a beat. */
    private static final double[] CLOCKED = {
        12_288, 9216, 6144, 4608, 3072, 2304, 1536, 1152, 768, 576, 384, 288, 192, 144, 128, 96, 72, 64, 48, 36, 32, 24,
        18, 16, 12, 9, 8, 6, 4.5, 4, 3, 2
    };

    protected final Output out = output("Out");
    protected final Param active = param("Active");
    protected final Param outputType = param("OutputType");
    private final Input rateIn = input("Rate");
    private final Input rateVar = inputIfAny("RateVar");
    private final Param rate = param("Rate");
    private final Param range = param("Range");
    private final Param rateMod = paramOr("RateMod", 0);
    private final Param kbt = paramOr("Kbt", 0);
    private final Param mono = param("PolyMono");
    private final Randomness chance = randomness();
    private int startedAs = -1;
    private double tuned;
    private double tunedSemitones;
    private double step;
    private boolean startsCycle;

    /** From 0 to 1. */
    protected double phase;

    protected Cycling(Instance module) {
        super(module);
    }

    /** Called at load, and when PolyMono changes, with the 24 bits that a random generator starts from. */
    protected abstract void seed(int bits);

    @Override
    public void update() {
        double v = rate.value();
        double frequency =
                switch (range.option()) {
                    case 0 -> (v + 1) / 699.0507;
                    case 1 -> 0.25549 / 16 * exp2(v / 12);
                    case 2 -> 0.25549 * exp2(v / 12);
                    case 3 -> beatsPerMinute(v) / 60;
                    default -> slot.tempo() / 60 * 48 / CLOCKED[rate.option() / 4];
                };
        tuned = frequency / FC;
        tunedSemitones = Double.NaN;
        if (mono.option() != startedAs) {
            startedAs = mono.option();
            phase = mono.isOn() ? 0 : chance.unipolar();
            startsCycle = mono.isOn();
            seed(mono.isOn() ? 0 : chance.below(1 << 24));
        }
    }

    @Override
    public final void rewind() {
        phase = 0;
    }

    @Override
    public final double frequency() {
        return tuned * FC;
    }

    /** The share of a cycle that this tick covers. */
    protected final double step(int t) {
        double keyboard = mono.isOn() ? 0 : kbt.value() / 4 * voice.tracking(t);
        double semitones = 64 * (rateIn.at(t) + rateMod.cub() * rateVar.at(t)) + keyboard;
        if (semitones != tunedSemitones) {
            tunedSemitones = semitones;
            step = Math.min(0.5, tuned * exp2(semitones * (1.0 / 12)));
        }
        return step;
    }

    protected final void advance(double by) {
        double next = phase + by;
        startsCycle = next >= 1 || next < 0;
        phase = startsCycle ? fraction(next) : next;
    }

    /** Whether this is the first tick of a cycle. */
    protected final boolean startsCycle() {
        return startsCycle;
    }
}
