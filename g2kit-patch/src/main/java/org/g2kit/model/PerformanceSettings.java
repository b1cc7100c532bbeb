package org.g2kit.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * What a performance holds beside its patches and global knobs.
 *
 * @param focus the slot that the panel shows
 * @param globalPages whether the panel's knobs show the global pages rather than those of the patch
 * @param keyRanges whether the slots' key ranges apply
 * @param tempo of the master clock, in BPM
 * @param slots A to D
 * @param unknownBits the rest of the first eight bytes, each bit in its place
 */
public record PerformanceSettings(
        Slot focus,
        boolean globalPages,
        boolean keyRanges,
        int tempo,
        boolean clockRunning,
        List<SlotSettings> slots,
        long unknownBits) {

    /** Those of a new performance. */
    public static final PerformanceSettings DEFAULT = new PerformanceSettings(
            Slot.A,
            false,
            false,
            120,
            false,
            Slot.ALL.stream()
                    .map(slot -> new SlotSettings(true, slot == Slot.A, false, 0, 0, 0, 127, slot.ordinal(), 0))
                    .toList(),
            0);

    public PerformanceSettings {
        slots = List.copyOf(slots);
        if (slots.size() != Slot.ALL.size()) {
            throw new IllegalArgumentException("A performance has four slots, not " + slots.size());
        }
    }

    public SlotSettings slot(Slot slot) {
        return slots.get(slot.ordinal());
    }

    public PerformanceSettings withSlot(Slot slot, UnaryOperator<SlotSettings> change) {
        return mapSlots((each, old) -> each == slot ? change.apply(old) : old);
    }

    public PerformanceSettings mapSlots(BiFunction<Slot, SlotSettings, SlotSettings> change) {
        List<SlotSettings> changed =
                Slot.ALL.stream().map(slot -> change.apply(slot, slot(slot))).toList();
        return new PerformanceSettings(focus, globalPages, keyRanges, tempo, clockRunning, changed, unknownBits);
    }

    public PerformanceSettings withFocus(Slot slot) {
        return new PerformanceSettings(slot, globalPages, keyRanges, tempo, clockRunning, slots, unknownBits);
    }

    public PerformanceSettings withGlobalPages(boolean on) {
        return new PerformanceSettings(focus, on, keyRanges, tempo, clockRunning, slots, unknownBits);
    }

    public PerformanceSettings withKeyRanges(boolean on) {
        return new PerformanceSettings(focus, globalPages, on, tempo, clockRunning, slots, unknownBits);
    }

    public PerformanceSettings withClock(int bpm, boolean running) {
        return new PerformanceSettings(focus, globalPages, keyRanges, bpm, running, slots, unknownBits);
    }
}
