package org.g2kit.engine.modules.filter;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** A filter without modulation. At the top of Res it has no damping at all. */
final class FltStatic extends CutoffFilter {
    private final Output out = output("Out");
    private final Param res = param("Res");
    private final Param type = param("FilterType");
    private final Param gainControl = param("GainControl");
    private final SmoothedLoop loop = new SmoothedLoop();
    private double h;
    private double d;
    private double gain;

    FltStatic(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        super.update();
        h = h(0);
        d = 1 - res.lin();
        double c = gainControl.isOn() ? d : 1;
        gain = switch (type.option()) {
            case 0 -> c;
            case 1 -> d * d >= 0.5 ? 2 * d * d : c;
            default -> c * (1 - h - h * h);
        };
    }

    @Override
    public void sample(int t) {
        loop.run(gain * in.at(t), h, d);
        double y =
                switch (type.option()) {
                    case 0 -> loop.low();
                    case 1 -> (1 - h) * loop.band();
                    default -> loop.high();
                };
        out.set(t, active.isOn() ? y : in.at(t));
    }
}
