package org.g2kit.engine.modules.midi;

import java.util.Arrays;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiListener;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Its law is not known. It passes on the notes within a range, transposed, and controllers if it is set to. */
final class NoteZone extends Unit implements MidiListener {
    private final Param receiveChannel = param("RcvCh");
    private final Param lowest = param("RcvMin");
    private final Param highest = param("RcvMax");
    private final Param transposition = param("SendTrans");
    private final Param sendChannel = param("SendCh");
    private final Param passesControllers = param("ThruMode");

    /** For each note that came in, the one that went out or -1, and its channel. The params may change meanwhile. */
    private final int[] sentNotes = new int[Midi.NOTES];

    private final int[] sentChannels = new int[Midi.NOTES];

    NoteZone(Instance module) {
        super(module);
        Arrays.fill(sentNotes, -1);
    }

    @Override
    public int channel() {
        return receiveChannel.option();
    }

    @Override
    public void receive(int message) {
        if (Midi.isNote(message)) {
            int note = Midi.first(message);
            end(note, Midi.kind(message) == Midi.NOTE_OFF ? Midi.second(message) : Midi.PLAIN_RELEASE);
            if (Midi.kind(message) == Midi.NOTE_ON) {
                start(note, Midi.second(message));
            }
        } else if (Midi.endsAllNotes(message)) {
            for (int note = 0; note < Midi.NOTES; note++) {
                end(note, Midi.PLAIN_RELEASE);
            }
        } else if (passesControllers.isOn()) {
            slot.send(0, sendChannel.option(), message);
        }
    }

    private void start(int note, int velocity) {
        int moved = note + transposition.option() - 64;
        if (note >= lowest.option() && note <= highest.option() && moved >= 0 && moved < Midi.NOTES) {
            sentNotes[note] = moved;
            sentChannels[note] = sendChannel.option();
            slot.send(0, sendChannel.option(), Midi.message(Midi.NOTE_ON, moved, velocity));
        }
    }

    private void end(int note, int velocity) {
        if (sentNotes[note] >= 0) {
            slot.send(0, sentChannels[note], Midi.message(Midi.NOTE_OFF, sentNotes[note], velocity));
            sentNotes[note] = -1;
        }
    }
}
