package org.g2kit.engine.modules.fx;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.Follower;
import org.g2kit.engine.dsp.Polyline;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A stereo compressor. It works in octaves of amplitude, and counts one as 6 dB. */
final class Compress extends Unit {
    /** The reduction in decibels beyond which each LED is lit. */
    private static final double[] LEDS = {0.001, 1, 2, 4.5, 6, 9, 12, 15, 20, 24};

    private static final Polyline RATIOS =
            new Polyline(new double[] {0, 10, 25, 35, 45, 60, 66}, new double[] {1, 2, 5, 10, 20, 50, 80});

    private final Input inLeft = input("InL");
    private final Input inRight = input("InR");
    private final Input side = input("SideChain");
    private final Output outLeft = output("OutL");
    private final Output outRight = output("OutR");
    private final Param threshold = param("Threshold");
    private final Param ratio = param("Ratio");
    private final Param attack = param("Attack");
    private final Param release = param("Release");
    private final Param refLevel = param("RefLevel");
    private final Param sideChain = param("SideChain");
    private final Param active = param("Active");
    private double knee;
    private double slope;
    private double makeUp;
    private double rise;
    private double fall;
    private double peak;
    private double reduction;

    Compress(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        knee = (threshold.value() - 30) / 6;
        slope = 1 - 1 / RATIOS.at(ratio.value());
        double decibels = clip((refLevel.value() - threshold.value()) * slope, 0, 42);
        // The small term keeps an exact tenth from being rounded up.
        makeUp = Math.ceil(decibels * 10 - 1e-9) / 60;
        rise = attack.value() == 0 ? 1 : Follower.coefficient(0.0005 * exp2(attack.value() / 12) * FS);
        fall = Follower.coefficient(0.125 * exp2(release.value() / 20) * FS);
    }

    @Override
    public void sample(int t) {
        double size =
                sideChain.isOn() ? Math.abs(side.at(t)) : Math.max(Math.abs(inLeft.at(t)), Math.abs(inRight.at(t)));
        peak = size > peak ? size : keep(peak + fall * (size - peak));
        double wanted = slope * Math.max(0, octaves(Math.max(peak, 0x1p-14)) - knee);
        reduction = keep(reduction + (wanted > reduction ? rise : fall) * (wanted - reduction));
        double gain = active.isOn() ? exp2(makeUp - reduction) : 1;
        outLeft.set(t, gain * inLeft.at(t));
        outRight.set(t, gain * inRight.at(t));
    }

    /** A logarithm with straight pieces between the octaves, which is what the bits of a double are. */
    private static double octaves(double x) {
        return Double.doubleToRawLongBits(x) * 0x1p-52 - 1023;
    }

    @Override
    public int ledGroup() {
        int lit = 0;
        while (lit < LEDS.length && active.isOn() && 6.02 * reduction > LEDS[lit]) {
            lit++;
        }
        return LED_MASK | ((1 << lit) - 1);
    }
}
