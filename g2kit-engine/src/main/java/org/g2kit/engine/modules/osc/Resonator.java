package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** Two delay lines that make a string or a tube. Clavia's editor does not offer it. */
final class Resonator extends Waveguide {
    private final Input drive = input("Drv");
    private final Output back = output("Drv");
    private final Output out = output("Out");
    private final Param position = param("Position");
    private final Param algorithm = param("Algorithm");
    private final DelayLine first = new DelayLine(LONGEST);
    private final DelayLine second = new DelayLine(LONGEST);
    private final double[] averaged = new double[4];

    Resonator(Instance module) {
        super(module);
    }

    @Override
    public void sample(int t) {
        // Of the six fixed samples, the averaging makes two, and each line two more.
        double shared = Math.max(0, period - 6);
        double x = first.cubic(1 + shared * position.lin());
        double y = second.cubic(1 + shared * (1 - position.lin()));
        double e = drive.at(t);
        switch (algorithm.option()) {
            case 0 -> scatter(t, y - e, x + e, 0);
            case 1 -> scatter(t, e - y, e - x, -(x + y));
            case 2 -> scatter(t, -y, e, x);
            case 3 -> scatter(t, y, y + e, x - y);
            default -> scatter(t, x + e, y + e, -(x + y));
        }
    }

    private void scatter(int t, double u, double v, double returned) {
        double filtered = damped(v);
        for (int stage = 0; stage < averaged.length; stage++) {
            double mean = (filtered + averaged[stage]) / 2;
            averaged[stage] = filtered;
            filtered = mean;
        }
        double taken = keep(active.value() * gain * filtered, 4);
        first.write(keep(active.value() * 0.97 * u, 4));
        second.write(taken);
        out.set(t, taken);
        back.set(t, returned);
    }
}
