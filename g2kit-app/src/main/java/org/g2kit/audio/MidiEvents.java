package org.g2kit.audio;

import javax.sound.midi.ShortMessage;
import org.g2kit.engine.Event;
import org.jspecify.annotations.Nullable;

/** From MIDI messages to the engine's events. */
public final class MidiEvents {
    private MidiEvents() {}

    /** Null for what the engine does not take, such as a program change or the clock. */
    public static @Nullable Event of(ShortMessage message) {
        int first = message.getData1() & 0x7F;
        int second = message.getData2() & 0x7F;
        return switch (message.getCommand()) {
            case ShortMessage.NOTE_ON -> second == 0 ? new Event.NoteOff(first) : new Event.NoteOn(first, second);
            case ShortMessage.NOTE_OFF -> new Event.NoteOff(first, second);
            case ShortMessage.CONTROL_CHANGE -> new Event.ControlChange(first, second);
            case ShortMessage.CHANNEL_PRESSURE -> new Event.Pressure(first);
            case ShortMessage.PITCH_BEND -> new Event.Bend((second << 7 | first) - 8192);
            default -> null;
        };
    }
}
