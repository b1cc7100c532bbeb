package org.g2kit.engine.modules.midi;

import static org.g2kit.engine.dsp.Maths.clip;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Sends a note for as long as its gate is high. */
final class NoteSend extends Unit {
    private final Input gateIn = input("Gate");
    private final Input velIn = input("Vel");
    private final Input noteIn = input("Note");
    private final Param vel = param("Vel");
    private final Param note = param("Note");
    private final Param channel = param("Channel");
    private final Edge gate = new Edge();
    private int sentNote;
    private int sentChannel;

    NoteSend(Instance module) {
        super(module);
    }

    @Override
    public void tick(int t) {
        boolean wasHigh = gate.isHigh();
        if (gate.rises(gateIn.isHigh(t))) {
            sentNote = (int) clip(note.value() + 64 * noteIn.at(t) + 0.5, 0, 127);
            sentChannel = channel.option();
            int velocity = (int) clip(vel.value() + 128 * velIn.at(t), 0, 127);
            slot.send(t, sentChannel, Midi.message(Midi.NOTE_ON, sentNote, velocity));
        } else if (wasHigh && !gate.isHigh()) {
            slot.send(t, sentChannel, Midi.message(Midi.NOTE_OFF, sentNote, Midi.PLAIN_RELEASE));
        }
    }
}
