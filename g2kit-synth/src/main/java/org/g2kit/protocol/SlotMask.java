package org.g2kit.protocol;

import java.util.function.Predicate;
import org.g2kit.model.Internal;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;

/** Sets of slots as items 07 and 0F give them: 8 for slot A, down to 1 for slot D. */
@Internal
public final class SlotMask {
    private SlotMask() {}

    public static int of(PerformanceSettings settings, Predicate<SlotSettings> member) {
        return Slot.ALL.stream()
                .filter(slot -> member.test(settings.slot(slot)))
                .mapToInt(SlotMask::bit)
                .sum();
    }

    public static PerformanceSettings withEnabled(PerformanceSettings settings, int mask) {
        return settings.mapSlots((slot, own) -> own.withPlay((mask & bit(slot)) != 0, own.keyboard(), own.hold()));
    }

    public static PerformanceSettings withKeyboard(PerformanceSettings settings, int mask) {
        return settings.mapSlots((slot, own) -> own.withPlay(own.enabled(), (mask & bit(slot)) != 0, own.hold()));
    }

    private static int bit(Slot slot) {
        return 8 >> slot.ordinal();
    }
}
