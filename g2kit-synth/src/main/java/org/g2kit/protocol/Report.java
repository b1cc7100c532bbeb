package org.g2kit.protocol;

import java.util.List;
import org.g2kit.device.DspLoad;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthInfo;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.format.section.Section;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;

/** An item of a message from the synth. */
public sealed interface Report {
    /** The reply to init, which is a message by itself. */
    record Hello(SynthInfo info) implements Report {}

    record Ok() implements Report {}

    /** Takes the place of the expected reply. */
    record Failure(int code) implements Report {
        public static final int UNUSABLE = 1;
        public static final int NOT_CARRIED_OUT = 3;
        public static final int WRONG_CRC = 4;

        public String meaning() {
            return switch (code) {
                case UNUSABLE -> "not a usable frame";
                case NOT_CARRIED_OUT -> "it could not be carried out";
                case WRONG_CRC -> "it arrived damaged";
                case 5 -> "it failed halfway";
                case 6 -> "an earlier request was unfinished";
                default -> "an unknown error";
            };
        }
    }

    record CurrentSettings(SynthSettings settings) implements Report {}

    /** How many voices slots A to D were given; 0 for one that is off. */
    record Voices(List<Integer> counts) implements Report {}

    /** The mask has 8 for slot A and 1 for slot D. */
    record EnabledSlots(int mask) implements Report {}

    /** The slots that the keyboard plays, in the same form. */
    record KeyboardSlots(int mask) implements Report {}

    record Focused(Slot slot) implements Report {}

    /** No slot has the focus. */
    record Unfocused() implements Report {}

    /** The end of a load, store or clear. */
    record MemoryDone(BankLocation location, int origin, int result) implements Report {
        public static final int LOADED = 0;
        public static final int CANNOT_LOAD = 1;
        public static final int STORED = 2;
        public static final int FULL = 3;
        public static final int PROTECTED = 4;
        public static final int CLEARED = 5;
    }

    record RangeCleared(BankLocation first, BankLocation last) implements Report {}

    record MemoryUse(int thousandths) implements Report {}

    record Cleared(BankLocation location) implements Report {}

    /** A page of a name list, or, if it is not {@code listing}, the entry that has just changed. */
    record Names(boolean listing, NamePage page) implements Report {}

    /** The end of a write, or of a read that brought nothing. Values without a name mean "protected". */
    record LocationStatus(int status, BankLocation location) implements Report {
        public static final int WRITTEN = 0;
        public static final int FULL = 3;
        public static final int EMPTY = 4;
        public static final int DAMAGED = 5;
    }

    /** The body is empty if the synth named the place but sent no data. */
    record Content(Stored stored) implements Report {}

    record GlobalPage(int page) implements Report {}

    /** Another performance or mode. The synth has stopped the stream. */
    record NewPerformance(int counter) implements Report {}

    record PerformanceName(String name) implements Report {}

    record Counter(Address of, int value) implements Report {}

    /** The slot holds another patch. The synth has stopped the stream. */
    record NewPatch(Slot slot, int counter) implements Report {}

    record ClockChanged(ClockField field, int value) implements Report {}

    /** As a notification, the tempo of an external clock. {@code source} has always been 1. */
    record Tempo(int source, int bpm) implements Report {}

    /** The last MIDI controller that a slot received. */
    record LastController(Slot slot, int cc) implements Report {
        public static final int NONE = 0xFF;
    }

    record Data(Section section) implements Report {}

    record PatchName(String name) implements Report {}

    record ParamPage(int page) implements Report {}

    /** {@code flag} has been 1 in every reply. */
    record SelectedParam(int flag, ParamRef param) implements Report {}

    /** See {@link org.g2kit.device.Light#leds}. */
    record Leds(int first, Bytes data) implements Report {
        public static final int SIZE = 10;
    }

    /** See {@link org.g2kit.device.Light#meters}. */
    record Meters(int first, Bytes data) implements Report {
        public static final int SIZE = 80;
    }

    /** A value, a morph range or a variation was changed on the panel, by MIDI or by the patch itself. */
    record Changed(Edit edit) implements Report {}

    record Resources(DspLoad load) implements Report {}

    /** Something changed and has to be asked for. No recording has any of these. */
    enum Hint implements Report {
        PERFORMANCE_SETTINGS(0x10),
        PATCH(0x3C),
        PAGE(0x59),
        LIGHTS(0x70),
        KNOBS(0x74),
        GLOBAL_KNOBS(0x75);

        final int code;

        Hint(int code) {
            this.code = code;
        }
    }

    /** The rest of a message, from an item that could not be read. Items have no lengths to skip by. */
    record Unreadable(Bytes rest, String problem) implements Report {}
}
