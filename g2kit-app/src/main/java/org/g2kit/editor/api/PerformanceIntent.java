package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** The performance: its clock, and how its slots are played. */
public sealed interface PerformanceIntent extends Intent {

    /** What can be switched on for a slot. */
    enum SlotSwitch {
        ENABLED,
        KEYBOARD,
        HOLD
    }

    /** An end of a key range. */
    enum RangeEnd {
        LOW,
        HIGH
    }

    record FocusSlot(Slot slot) implements PerformanceIntent {}

    /** What the keys A to D do. It is refused for a slot that is off. */
    record FocusEnabledSlot(Slot slot) implements PerformanceIntent {}

    record ToggleClock() implements PerformanceIntent {}

    record ShowGlobalPages(boolean on) implements PerformanceIntent {}

    record SetTempo(PatchId patch, int tempo) implements PerformanceIntent, OnPatch {}

    record UseKeyRanges(PatchId patch, boolean on) implements PerformanceIntent, OnPatch {}

    record RenamePerformance(PatchId patch, String name) implements PerformanceIntent, OnPatch {}

    record SwitchSlot(Slot slot, SlotSwitch which, boolean on) implements PerformanceIntent {}

    /** An end that passes the other takes it along. */
    record MoveRangeEnd(
            Slot slot, RangeEnd end, int note, @Nullable String drag) implements PerformanceIntent, Move {
        @Override
        public Object control() {
            return List.of(slot, end);
        }
    }
}
