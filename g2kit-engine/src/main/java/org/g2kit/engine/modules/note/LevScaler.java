package org.g2kit.engine.modules.note;

import static org.g2kit.engine.dsp.Maths.gainOf;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A gain that rises or falls with the distance from a break point. */
final class LevScaler extends Unit {
    private final Input note = input("Note");
    private final Input in = input("In");
    private final Output levelOut = output("Level");
    private final Output out = output("Out");
    private final Param leftGain = param("LeftGain");
    private final Param breakPoint = param("BreakPoint");
    private final Param rightGain = param("RightGain");
    private final Param kbt = param("Kbt");
    private double levelDecibels;
    private double level = 1;

    LevScaler(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        double d = 64 * (note.at(t) - breakPoint.bip()) + kbt.value() * voice.tracking(t);
        double v = (d < 0 ? leftGain : rightGain).value();
        double decibels = 8.02 / 63 / 12 * (v - 64) * Math.abs(d);
        if (decibels != levelDecibels) {
            levelDecibels = decibels;
            level = Math.min(4, gainOf(Math.max(-64, decibels)));
        }
        levelOut.set(t, level);
    }

    @Override
    public void pass(int t) {
        out.set(t, level * in.at(t));
    }
}
