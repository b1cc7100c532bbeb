package org.g2kit.engine.run;

import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;

/** Shows the notes that reach the voices to the modules that listen to Keyb, with the octave shift. */
final class KeyboardTap implements NoteSink {
    final MidiState state = new MidiState();
    private final NoteSink voices;
    private final Settings settings;

    /** The note that each key became, since the shift may change while it is down. */
    private final int[] notes = new int[Midi.NOTES];

    KeyboardTap(NoteSink voices, Settings settings) {
        this.voices = voices;
        this.settings = settings;
    }

    @Override
    public void press(int key, int velocity) {
        voices.press(key, velocity);
        notes[key] = key + settings.shift();
        show(Midi.NOTE_ON, notes[key], velocity);
    }

    @Override
    public void release(int key, int velocity) {
        voices.release(key, velocity);
        show(Midi.NOTE_OFF, notes[key], velocity);
    }

    private void show(int kind, int note, int velocity) {
        if (note >= 0 && note < Midi.NOTES) {
            state.take(Midi.message(kind, note, velocity));
        }
    }
}
