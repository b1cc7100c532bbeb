package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.fraction;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FS;

import java.util.Arrays;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Six hard squares through eight equal high-passes. */
final class MetNoise extends Unit {
    private static final double[] FREQUENCIES = {708, 954, 1066, 1270, 1650, 1756};
    private static final int STAGES = 8;

    private final Output out = output("Out");
    private final Input freqIn = input("FreqMod");
    private final Input colorIn = input("ColorMod");
    private final Param freq = param("Freq");
    private final Param freqMod = param("FreqMod");
    private final Param color = param("Color");
    private final Param colorMod = param("ColorMod");
    private final Param active = param("Active");
    private final double[] phases = new double[FREQUENCIES.length];

    /** The last input of each stage, and the last output of the final one. */
    private final double[] previous = new double[STAGES + 1];

    private double speed;
    private double pole;
    private double gain;

    MetNoise(Instance module) {
        super(module);
        Randomness start = randomness();
        Arrays.setAll(phases, any -> start.unipolar());
    }

    @Override
    public void pass(int t) {
        double root = 0.41421 + 0.58579 * clip(freq.lin() + freqMod.lin() * freqIn.at(t), 0, 1);
        speed = root * root / FS;
        double c = clip(1 - color.lin() - colorMod.lin() * colorIn.at(t), 0, 1);
        pole = 0.67563 + 0.29011 * c;
        gain = (0.5 - 0.09375 * c) * (1 + pole);
    }

    @Override
    public void sample(int t) {
        double x = 0;
        for (int i = 0; i < phases.length; i++) {
            phases[i] = fraction(phases[i] + speed * FREQUENCIES[i]);
            x += Math.copySign(0.25, 0.5 - phases[i]);
        }
        x *= active.value();
        for (int stage = 0; stage < STAGES; stage++) {
            double y = keep(gain * (x - previous[stage]) + pole * previous[stage + 1]);
            previous[stage] = x;
            x = y;
        }
        previous[STAGES] = x;
        out.set(t, 4 * x);
    }
}
