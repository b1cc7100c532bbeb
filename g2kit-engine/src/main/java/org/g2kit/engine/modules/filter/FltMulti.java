package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** Low-pass, band-pass and high-pass at once. */
final class FltMulti extends CutoffFilter {
    private final Output lowPass = output("LP");
    private final Output bandPass = output("BP");
    private final Output highPass = output("HP");
    private final Param res = param("Res");
    private final Param gainControl = param("GainControl");
    private final Param steep = param("Slope");
    private final SmoothedLoop loop = new SmoothedLoop();
    private double h;

    FltMulti(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        h = clip(h(t), 0, TOP);
    }

    @Override
    public void sample(int t) {
        double x = in.at(t);
        double d = 1 - 0.99 * res.lin();
        loop.run(gainControl.isOn() ? d * x : x, h, d);
        double band = (1 - h) * loop.band();
        double high = (1 - h) * loop.high();
        if (!active.isOn()) {
            put(t, x, x, x);
        } else if (steep.isOn()) {
            put(t, loop.low(), band, high);
        } else {
            put(t, loop.gentleLow(), loop.low() - high, high + band);
        }
    }

    private void put(int t, double low, double band, double high) {
        lowPass.set(t, low);
        bandPass.set(t, band);
        highPass.set(t, high);
    }
}
