package org.g2kit.engine.modules.inout;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;

/** The note that this voice plays. */
final class Keyboard extends Unit {
    private final Output pitch = output("Pitch");
    private final Output gate = output("Gate");
    private final Output linear = output("Lin");
    private final Output release = output("Release");
    private final Output note = output("Note");
    private final Output exponential = output("Exp");

    Keyboard(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        double velocity = voice.velocity() / 127.0;
        pitch.set(t, voice.pitch(t) / 64);
        gate.set(t, voice.gate(t));
        linear.set(t, velocity);
        release.set(t, voice.releaseVelocity() / 127.0);
        note.set(t, (voice.note() - 64) / 64.0);
        exponential.set(t, velocity * velocity * velocity);
    }
}
