package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.dsp.Maths.exp2;
import static org.g2kit.engine.unit.Laws.FS;

import java.util.Arrays;
import org.g2kit.engine.dsp.Integrators;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** A chain of all-passes, mixed with its input. */
final class FltPhase extends NotchFilter {
    private final Input spreadIn = input("Spr");
    private final Param spread = param("Spread");
    private final Param spreadMod = param("SpreadMod");
    private final Param notchCount = param("NotchCount");
    private final Param level = param("Level");
    private final Integrators[] sections = new Integrators[6];
    private double restingF;
    private double f;
    private double q;
    private double shifted;

    FltPhase(Instance module) {
        super(module, 0.9995, -0.2);
        Arrays.setAll(sections, any -> new Integrators(32));
    }

    @Override
    public void update() {
        restingF = 2 * Math.sin(Math.PI * 100 * Math.pow(160, freq.value() / 127) / FS);
    }

    @Override
    public void pass(int t) {
        double semitones = clip(64 * (pitch.at(t) + pitchMod.lin() * pitchVar.at(t)), 64) + keyboardSemitones(t);
        f = clip(restingF * exp2(semitones * (1.0 / 12)), 0, 1);
        q = (2 - f) * clip(spread.lin() + spreadMod.lin() * spreadIn.at(t), 3.0 / 128, 1);
    }

    @Override
    public void sample(int t) {
        double v = level.cub() * in.at(t);
        double u = v + back * shifted;
        // All six run, so that a higher NotchCount meets live state.
        for (int i = 0; i < sections.length; i++) {
            u = clip(sections[i].allPass(u, f, q), 32);
            shifted = i == notchCount.option() ? u : shifted;
        }
        out.set(t, active.isOn() ? shifted + forward * v : v);
    }
}
