package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.dsp.Integrators;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** One or two state-variable stages, with linear FM of the cutoff. */
final class FltNord extends CutoffFilter {
    private static final int BAND_REJECT = 3;

    private final Input fm = input("FMLin");
    private final Input resIn = input("Res");
    private final Output out = output("Out");
    private final Param fmAmount = param("FmLin");
    private final Param res = param("Res");
    private final Param resMod = param("ResMod");
    private final Param gainControl = param("GainControl");
    private final Param steep = param("Slope");
    private final Param type = param("FilterType");
    private final Stage first = new Stage();
    private final Stage second = new Stage();
    private double h;
    private double q;
    private double gain;

    FltNord(Instance module) {
        super(module);
    }

    @Override
    public void pass(int t) {
        double modulated = Math.abs(clip(h(t), 0, 0.999999) + fmAmount.lin() * fm.at(t));
        h = modulated >= 1 ? 0 : clip(modulated, 0, TOP);
        double r = clip(res.lin() + resMod.lin() * resIn.at(t), 0, 1);
        double d = 1 - (type.option() == BAND_REJECT ? 0.5 : 0.99) * r;
        q = 2 * (1 - h) * d * (steep.isOn() ? clip(d, Math.sqrt(0.5), 1) : d);
        gain = gainControl.isOn() ? d : 1;
    }

    @Override
    public void sample(int t) {
        double y = first.next(gain * in.at(t), type.option(), h, q);
        if (steep.isOn() && type.option() != BAND_REJECT) {
            y = second.next(clip(y, 4), type.option(), h, q);
        }
        out.set(t, active.isOn() ? y : in.at(t));
    }

    private static final class Stage {
        private final Integrators loop = new Integrators(8, 4);
        private double previous;
        private double y;

        double next(double x, int type, double h, double q) {
            double u = (x + previous) / 2;
            previous = x;
            double oldLow = loop.low();
            double oldBand = loop.band();
            loop.run(u, 2 * h, q);
            y = switch (type) {
                case 0 -> (loop.low() + oldLow) / 2;
                case 1 -> (1 - h) * loop.band();
                case 2 -> keep(2 * (1 - h) * loop.high() - 0.9 * y, 4);
                default -> keep(2 * (u - q * oldBand) - 0.9 * y, 4);
            };
            return y;
        }
    }
}
