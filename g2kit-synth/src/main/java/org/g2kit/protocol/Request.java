package org.g2kit.protocol;

import java.util.List;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.Section;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;

/** An item of a message to the synth. */
public sealed interface Request {
    /** The greeting, which is a message by itself. It sets all counters to 0. */
    record Init() implements Request {}

    /** The requests that are nothing but a code. */
    enum Query implements Request {
        SETTINGS(0x02, false),
        VOICES(0x04, false),
        ENABLED_SLOTS(0x06, false),
        PERFORMANCE(0x10, false),
        CLOCK(0x3B, false),
        MIDI_DUMP(0x3D, false),
        GLOBAL_PAGE(0x59, false),
        GLOBAL_KNOBS(0x5E, false),
        LAST_CONTROLLERS(0x81, false),
        NAME(0x28, true),
        SELECTED_PARAM(0x2E, true),
        PATCH(0x3C, true),
        CONTROLLER_SNAPSHOT(0x55, true),
        PAGE(0x58, true),
        FLUSH_LIGHTS(0x70, true);

        final int code;
        final boolean toSlot;

        Query(int code, boolean toSlot) {
            this.code = code;
            this.toSlot = toSlot;
        }
    }

    record WriteSettings(SynthSettings settings) implements Request {}

    /** Loads a slot, or with {@link Address#SYSTEM} the performance, from memory. */
    record Load(Address target, BankLocation from) implements Request {}

    record Store(Address source, BankLocation to) implements Request {}

    /** Empties a place. {@code origin} only comes back in the reply; Clavia's editor sends 1 during a restore. */
    record Clear(BankLocation location, int origin) implements Request {}

    record ClearRange(BankLocation first, BankLocation last) implements Request {}

    /** Asks for a page of names. The indexes count from 0, and may be one past the end of a bank. */
    record ListNames(Kind kind, int bankIndex, int locationIndex) implements Request {}

    record ReadLocation(BankLocation location) implements Request {}

    record WriteLocation(Stored content) implements Request {}

    /** The system form of {@link Query#NAME}. */
    record GetName(Slot slot) implements Request {}

    record GetCounter(Address of) implements Request {}

    /** Chooses patch or performance mode; {@code keepPatches} is like holding Shift on the panel. */
    record SwitchMode(boolean performance, boolean keepPatches) implements Request {}

    record PlayNote(int note, boolean pressed) implements Request {}

    /** Starts or stops the notifications. */
    record SetStream(boolean on) implements Request {}

    /** Both masks have 8 for slot A and 1 for slot D. */
    record EnableSlots(int enabled, int keyboard) implements Request {}

    record Focus(Slot slot) implements Request {}

    record ShowGlobalPage(int page) implements Request {}

    record SetClock(ClockField field, int value) implements Request {}

    /** A change of the performance's name or of a global knob. */
    record ChangePerformance(PerformanceEdit edit) implements Request {}

    /** Opens an upload. The sections of a patch follow, or a {@link WholePerformance}. */
    record BeginUpload(String name) implements Request {}

    record WholePerformance(String name, List<Section> sections) implements Request {}

    record SendSection(Section section) implements Request {}

    record GetPart(Part part) implements Request {}

    record GetLoad(Area area) implements Request {}

    /** An edit that has an item of its own. That of a new module carries neither its values nor its labels. */
    record Change(Edit edit) implements Request {}

    /** Deletes a cable. Clavia's editor names the input first, and clears {@code flag} only to undo a paste. */
    record Unplug(Area area, Jack first, Jack second, boolean flag) implements Request {}

    record ShowPage(int page) implements Request {}

    record SelectParam(ParamRef param) implements Request {}
}
