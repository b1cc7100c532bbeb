package org.g2kit.engine.modules.switches;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.modules.mixer.Sum;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Mux8-1X, whose inputs lie nine units apart and fade into each other. */
final class FadingMux extends Unit {
    private final Input[] ins = numberedInputs("In", "");
    private final Input ctrl = input("Ctrl");
    private final Output out = output("Out");
    private final Param fade = param("XFade");
    private final Sum sum = new Sum();
    private double position;

    FadingMux(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        weigh();
    }

    @Override
    public void tick(int t) {
        double next = clip(64 * ctrl.at(t), 0, 63);
        if (next != position) {
            position = next;
            weigh();
        }
    }

    private void weigh() {
        sum.clear();
        double v = fade.value();
        for (int k = 0; k < ins.length; k++) {
            sum.add(ins[k], clip((144 - v) / 16 - 7 * (136 - v) * Math.abs(position - 9 * k) / 512, 0, 1));
        }
    }

    @Override
    public void pass(int t) {
        out.set(t, sum.at(t));
    }

    @Override
    public int ledGroup() {
        return (int) Math.round(position / 9);
    }
}
