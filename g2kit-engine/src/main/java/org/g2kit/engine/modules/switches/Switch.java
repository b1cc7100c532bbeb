package org.g2kit.engine.modules.switches;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** The position of a switch, which is set by buttons, by Ctrl being at a value, or by Ctrl's level. */
abstract class Switch extends Unit {
    private final boolean isMux = is("Mux8-1") || is("Mux1-8");
    private final boolean testsValue = is("ValSw2-1") || is("ValSw1-2");
    private final Input ctrl = inputIfAny("Ctrl");
    private final Param buttons = paramOr(is("SwOnOffM") || is("SwOnOffT") ? "On" : "Sel", 0);
    private final Param value = paramOr("Val", 0);
    private final Output report = isMux || testsValue ? new Output(true) : output("Ctrl");
    private int position;

    Switch(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        // Four units a step, both for a switch that tells its position and for a multiplexer that reads it.
        if (isMux) {
            position = clip((int) (16 * ctrl.at(t)), 0, 7);
        } else if (!testsValue) {
            position = buttons.option();
            report.set(t, position / 16.0);
        }
    }

    /** From 0. */
    final int position(int t) {
        if (testsValue) {
            int wanted = value.option() == 63 ? 64 : value.option();
            position = Math.abs(64 * ctrl.at(t) - wanted) <= 0.5 ? 1 : 0;
        }
        return position;
    }

    @Override
    public boolean led(int number) {
        return position == 1;
    }

    @Override
    public int ledGroup() {
        return position;
    }
}
