package org.g2kit.engine;

import org.g2kit.engine.run.Playable;
import org.g2kit.engine.unit.Midi;

/** What a player or a sequencer does. A value outside its range throws {@link IllegalArgumentException}. */
public sealed interface Event {
    /** Both go from 0 to 127, and 60 is C4. As in MIDI, the velocity 0 ends the note. */
    record NoteOn(int note, int velocity) implements Event {
        public NoteOn {
            check("A note", note, 0, 127);
            check("A velocity", velocity, 0, 127);
        }
    }

    /** The velocity is that of the release. */
    record NoteOff(int note, int velocity) implements Event {
        public NoteOff {
            check("A note", note, 0, 127);
            check("A velocity", velocity, 0, 127);
        }

        public NoteOff(int note) {
            this(note, Midi.PLAIN_RELEASE);
        }
    }

    /**
     * A MIDI controller, which also sets the params that are assigned to it. 1 is the wheel, 11 the control pedal and 64
     * the sustain pedal; 70 selects the variation, 16 values to each; 121 lets go of the
     * wheel, the sustain pedal, bend and pressure; 123 ends all notes.
     */
    record ControlChange(int controller, int value) implements Event {
        public ControlChange {
            check("A controller", controller, 0, 127);
            check("A controller's value", value, 0, 127);
        }
    }

    /** Aftertouch, from 0 to 127. */
    record Pressure(int value) implements Event {
        public Pressure {
            check("Pressure", value, 0, 127);
        }
    }

    /** The pitch stick, from -8192 to 8191. */
    record Bend(int value) implements Event {
        public Bend {
            check("Bend", value, -8192, 8191);
        }
    }

    /** Sets the master clock, whose tempo goes from {@link #SLOWEST} to {@link #FASTEST} BPM. */
    record Clock(double tempo, boolean running) implements Event {
        public static final int SLOWEST = Playable.SLOWEST_TEMPO;
        public static final int FASTEST = Playable.FASTEST_TEMPO;

        public Clock {
            check("The tempo", tempo, SLOWEST, FASTEST);
        }
    }

    private static void check(String what, double value, int lowest, int highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new IllegalArgumentException(what + " goes from " + lowest + " to " + highest + ".");
        }
    }
}
