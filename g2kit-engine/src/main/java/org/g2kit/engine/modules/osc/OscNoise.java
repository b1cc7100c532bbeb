package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** Tilted noise through three equal band-passes at the oscillator's pitch. */
final class OscNoise extends Pitched {
    private final Output out = output("Out");
    private final Input widthIn = input("Width");
    private final Param width = param("Width");
    private final Param widthMod = param("WidthMod");
    private final Randomness white = randomness();
    private final BandPass first = new BandPass();
    private final BandPass second = new BandPass();
    private final BandPass third = new BandPass();
    private double h;
    private double gain;
    private double damping;
    private double tilted;

    OscNoise(Instance module) {
        super(module);
    }

    @Override
    void retune(double frequency, double ratio) {
        h = Math.min(Math.PI * frequency / FS, 0.3184);
    }

    @Override
    public void pass(int t) {
        super.pass(t);
        double w = clip(width.lin() + widthMod.lin() * widthIn.at(t), 0, 1);
        double d = 1 - 0.99 * (0.9453 - 0.3984 * w * w);
        gain = 2 * d * d + Math.min(d, 0.15625) / 8;
        damping = d * d * (1 - h);
    }

    @Override
    public void sample(int t) {
        tilted = 0.967525 * tilted + 0.032475 * white.bipolar();
        out.set(t, active.value() * 4 * third.next(second.next(first.next(tilted))));
    }

    private final class BandPass {
        private double previous;
        private double low;
        private double band;

        double next(double input) {
            low = keep(low + h * band, 4);
            band = keep(band + 4 * h * clip(gain * (input + previous) / 2 - low - damping * band, 4), 4);
            previous = input;
            return (1 - h) * band;
        }
    }
}
