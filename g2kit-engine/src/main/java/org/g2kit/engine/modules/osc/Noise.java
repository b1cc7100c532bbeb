package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** White noise through a low-pass, whose loss is roughly made up. */
final class Noise extends Unit {
    private final Output out = output("Out");
    private final Param color = param("Color");
    private final Param active = param("Active");
    private final Randomness white = randomness();
    private double pole;
    private double gain;
    private double filtered;

    Noise(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        double v = color.value();
        pole = Math.exp(-2 * Math.PI * 20_000 * Math.pow(12.0 / 20_000, v / 127) / FS);
        gain = active.option() * (1 + v * v * v / 65_536);
    }

    @Override
    public void sample(int t) {
        filtered = pole * filtered + (1 - pole) * white.bipolar();
        out.set(t, gain * filtered);
    }
}
