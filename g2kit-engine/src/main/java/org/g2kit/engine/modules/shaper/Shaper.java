package org.g2kit.engine.modules.shaper;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A curve from In to Out, with a bypass. */
abstract class Shaper extends Unit {
    final Input mod = inputIfAny("Mod");
    final Param amount = paramOr("Amount", 0);
    final Param amountMod = paramOr("AmountMod", 0);
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param active = param("Active");

    Shaper(Instance module) {
        super(module);
    }

    abstract double shape(double x, int t);

    @Override
    public final void pass(int t) {
        double shaped = shape(in.at(t), t);
        out.set(t, active.isOn() ? shaped : in.at(t));
    }

    /** From 0 to 1. */
    final double amount(int t) {
        return clip(amount.lin() + amountMod.lin() * mod.at(t), 0, 1);
    }

    /** The size of x to this power, with the sign of x. */
    static double expanded(double x, int power) {
        double y = x;
        for (int i = 1; i < power; i++) {
            y *= Math.abs(x);
        }
        return y;
    }

    /** The same curve turned round, so that it bends towards 1 and stays there. */
    static double compressed(double x, int power) {
        return Math.copySign(1 - expanded(1 - clip(Math.abs(x), 0, 1), power), x);
    }
}
