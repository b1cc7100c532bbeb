package org.g2kit.engine.modules.midi;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.KeyGate;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** NoteRcv, which watches one note on a channel, and NoteDet, which watches it on the keyboard. */
public final class NoteReceiver extends Unit {
    private final Output gateOut = output("Gate");
    private final Output vel = output("Vel");
    private final Output releaseVel = output("RelVel");
    private final Param note = param("Note");
    private final Param channel = paramOr("Channel", Midi.KEYB);
    private final KeyGate gate = new KeyGate();
    private MidiState midi = slot.midi(Midi.KEYB);
    private int key = -1;
    private int strikesSeen;

    public NoteReceiver(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        MidiState chosen = slot.midi(channel.option());
        if (!chosen.equals(midi) || note.option() != key) {
            midi = chosen;
            key = note.option();
            strikesSeen = midi.strikes(key);
        }
    }

    @Override
    public void tick(int t) {
        if (midi.strikes(key) != strikesSeen) {
            strikesSeen = midi.strikes(key);
            gate.strike();
        }
        gateOut.set(t, gate.next(midi.isHeld(key)));
        vel.set(t, midi.velocity(key) / 128.0);
        releaseVel.set(t, midi.releaseVelocity(key) / 128.0);
    }

    @Override
    public boolean led(int number) {
        return gate.isHigh();
    }
}
