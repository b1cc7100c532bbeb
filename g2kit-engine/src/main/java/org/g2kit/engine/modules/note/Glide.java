package org.g2kit.engine.modules.note;

import org.g2kit.engine.modules.env.Curve;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Follows its input at a limited speed. Uprated, it is four times as fast. */
final class Glide extends Unit {
    private final Input in = input("In");
    private final Input onIn = input("On");
    private final Output out = output("Out");
    private final Param time = param("Time");
    private final Param on = param("Glide");
    private final Param linear = param("Shape");
    private final Curve curve = new Curve();
    private double share;
    private double step;
    private double value;

    /** The pass before decides, so neither the first value nor a jump that comes with On's edge is slowed. */
    private boolean glides;

    Glide(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        curve.set(time.value(), Curve.LIN_EXP);
        share = linear.isOn() ? 0 : 2 * (1 - curve.fallFactor());
        step = linear.isOn() ? 0.4 * curve.linearStep() : 0x1p-21;
    }

    @Override
    public void pass(int t) {
        double gap = in.at(t) - value;
        double move = share * Math.abs(gap) + step;
        value = glides && move < Math.abs(gap) ? value + Math.copySign(move, gap) : in.at(t);
        glides = onIn.isConnected() ? onIn.isHigh(t) : on.isOn();
        out.set(t, value);
    }
}
