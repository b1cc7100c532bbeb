package org.g2kit.format.section;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;

/**
 * Section 11.
 *
 * @param patchNames of slots A to D
 */
@SuppressWarnings("exports")
public record PerformanceSection(PerformanceSettings settings, List<String> patchNames) implements Section {
    // Where the known fields lie in the first eight bytes, read as one number.
    private static final int FOCUS = 50;
    private static final int GLOBAL_PAGES = 48;
    private static final int KEY_RANGES = 40;
    private static final int TEMPO = 32;
    private static final int RUNNING = 16;
    private static final long KNOWN =
            3L << FOCUS | 1L << GLOBAL_PAGES | 1L << KEY_RANGES | 0xFFL << TEMPO | 1L << RUNNING;

    // The same for the three bytes that start a slot's record.
    private static final int ENABLED = 16;
    private static final int KEYBOARD = 8;
    private static final int HOLD = 0;
    private static final long SLOT_KNOWN = 1L << ENABLED | 1L << KEYBOARD | 1L << HOLD;

    public static PerformanceSection of(Performance performance) {
        return new PerformanceSection(
                performance.settings(),
                performance.patches().stream().map(Patch::name).toList());
    }

    static PerformanceSection read(BitReader in) {
        long head = in.longBits(64);
        List<String> names = new ArrayList<>();
        List<SlotSettings> slots = new ArrayList<>();
        while (slots.size() < Slot.ALL.size()) {
            names.add(in.name());
            long flags = in.bits(24);
            slots.add(new SlotSettings(
                    isSet(flags, ENABLED),
                    isSet(flags, KEYBOARD),
                    isSet(flags, HOLD),
                    in.u8(),
                    in.u8(),
                    in.u8(),
                    in.u8(),
                    in.u8(),
                    ((flags & ~SLOT_KNOWN) << 16) | in.u16()));
        }
        return new PerformanceSection(
                new PerformanceSettings(
                        Slot.ALL.get((int) (head >>> FOCUS) & 3),
                        isSet(head, GLOBAL_PAGES),
                        isSet(head, KEY_RANGES),
                        (int) (head >>> TEMPO) & 0xFF,
                        isSet(head, RUNNING),
                        slots,
                        head & ~KNOWN),
                List.copyOf(names));
    }

    @Override
    public void writeFields(BitWriter out) {
        if (settings.tempo() >>> 8 != 0) {
            throw new IllegalArgumentException("A tempo of " + settings.tempo() + " does not fit its byte.");
        }
        out.longBits(
                64,
                (settings.unknownBits() & ~KNOWN)
                        | (long) settings.focus().ordinal() << FOCUS
                        | bit(settings.globalPages(), GLOBAL_PAGES)
                        | bit(settings.keyRanges(), KEY_RANGES)
                        | (long) settings.tempo() << TEMPO
                        | bit(settings.clockRunning(), RUNNING));
        for (Slot each : Slot.ALL) {
            SlotSettings slot = settings.slot(each);
            out.name(patchNames.get(each.ordinal()));
            out.longBits(
                    24,
                    ((slot.unknownBits() >>> 16) & ~SLOT_KNOWN)
                            | bit(slot.enabled(), ENABLED)
                            | bit(slot.keyboard(), KEYBOARD)
                            | bit(slot.hold(), HOLD));
            out.u8(slot.bankIndex())
                    .u8(slot.locationIndex())
                    .u8(slot.lowNote())
                    .u8(slot.highNote())
                    .u8(slot.channel());
            out.longBits(16, slot.unknownBits());
        }
    }

    private static boolean isSet(long bits, int position) {
        return ((bits >>> position) & 1) != 0;
    }

    private static long bit(boolean set, int position) {
        return set ? 1L << position : 0;
    }

    @Override
    public SectionType type() {
        return SectionType.PERFORMANCE;
    }
}
