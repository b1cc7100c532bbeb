package org.g2kit.engine.unit;

/** Channel messages of MIDI, each packed into an int without its channel. */
public final class Midi {
    public static final int NOTE_OFF = 0x80;
    public static final int NOTE_ON = 0x90;
    public static final int CONTROLLER = 0xB0;
    public static final int PROGRAM = 0xC0;
    public static final int PRESSURE = 0xD0;
    public static final int BEND = 0xE0;

    public static final int CHANNELS = 16;
    public static final int NOTES = 128;

    /** The release velocity of a note-off that has none of its own. */
    public static final int PLAIN_RELEASE = 64;

    public static final int WHEEL = 1;
    public static final int CONTROL_PEDAL = 11;
    public static final int SUSTAIN_PEDAL = 64;
    public static final int VARIATION = 70;
    public static final int GLOBAL_WHEEL_1 = 96;
    public static final int GLOBAL_WHEEL_2 = 97;
    public static final int ALL_SOUND_OFF = 120;
    public static final int RESET_CONTROLLERS = 121;
    public static final int ALL_NOTES_OFF = 123;

    /** The options of a module's Channel beyond the numbered ones. Senders have the four slots after This. */
    public static final int THIS = 16;

    public static final int KEYB = 17;
    public static final int SLOT_A = 17;

    private Midi() {}

    /** A note-on without velocity becomes the note-off that it stands for. */
    public static int message(int kind, int first, int second) {
        return kind == NOTE_ON && second == 0
                ? message(NOTE_OFF, first, PLAIN_RELEASE)
                : kind << 16 | first << 8 | second;
    }

    public static int kind(int message) {
        return message >> 16 & 0xF0;
    }

    public static int first(int message) {
        return message >> 8 & 0x7F;
    }

    public static int second(int message) {
        return message & 0x7F;
    }

    public static boolean isNote(int message) {
        return kind(message) == NOTE_ON || kind(message) == NOTE_OFF;
    }

    public static boolean endsAllNotes(int message) {
        return kind(message) == CONTROLLER && (first(message) == ALL_SOUND_OFF || first(message) >= ALL_NOTES_OFF);
    }
}
