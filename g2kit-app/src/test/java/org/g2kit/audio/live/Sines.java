package org.g2kit.audio.live;

import org.g2kit.edit.Assignments;
import org.g2kit.edit.Edit;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.testing.Sketch;

/** Patches whose sound is easy to judge. */
public final class Sines {
    /** What an oscillator plays before any key. */
    public static final int UNPLAYED = 64;

    private Sines() {}

    /** OscC1 (1), EnvADSR1 (2) and 2-Out1 (3): a sine that starts and ends with its key, in four voices. */
    public static Patch keyed() {
        Sketch sketch = Sketch.named("Keyed")
                .add("OscC")
                .add("EnvADSR")
                .add("2-Out")
                .connect("OscC1.Out", "EnvADSR1.In")
                .connect("EnvADSR1.Out", "2-Out1.InL");
        set(sketch, "EnvADSR1.Attack", 0);
        set(sketch, "EnvADSR1.Sustain", 127);
        set(sketch, "EnvADSR1.Release", 20);
        Patch patch = sketch.apply(now -> Assignments.controller(now, sketch.param("OscC1.Coarse"), 74))
                .patch();
        return patch.withDescription(patch.description().withVoices(4, VoiceMode.POLY));
    }

    /** OscC1 (1) and 2-Out1 (2): a sine that needs no key. */
    public static Patch steady() {
        return Sketch.named("Steady")
                .add("OscC")
                .add("2-Out")
                .connect("OscC1.Out", "2-Out1.InL")
                .patch();
    }

    public static Patch effect() {
        return Sketch.named("Effect")
                .add("2-In")
                .add("2-Out")
                .connect("2-In1.OutL", "2-Out1.InL")
                .patch();
    }

    private static void set(Sketch sketch, String param, int value) {
        sketch.edit(new Edit.SetParam(sketch.param(param), value, Variation.FIRST));
    }
}
