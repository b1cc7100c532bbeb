package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** The reed or bow for a Resonator. Clavia's editor does not offer it. */
final class Driver extends Unit {
    private final Input player = input("Drv");
    private final Input returned = input("Excitation");
    private final Output out = output("Drv");
    private final Param stiffness = param("Stiffness");
    private final Param embouchure = param("Embouchure");
    private final boolean isBow = mode("Type") == 1;

    Driver(Instance module) {
        super(module);
    }

    @Override
    public void sample(int t) {
        double a = player.at(t);
        double b = returned.at(t);
        if (isBow) {
            double grip = 1 - Math.min(1, 2 * stiffness.lin() * Math.abs(a - b + embouchure.lin() / 4));
            out.set(t, (a - b) * Math.min(1, 3 * grip * grip * grip));
        } else {
            out.set(t, a + (b - a) * clip(embouchure.lin() - stiffness.lin() * (b - a), 1));
        }
    }
}
