package org.g2kit.engine.run;

import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** Chooses the voices that are given up when the computer is too slow. The slots that the keyboard plays lose theirs last. */
public final class VoiceBudget {
    private VoiceBudget() {}

    /** Gives up about this share of all voices, and at least one. Returns false if each slot is down to one. */
    public static boolean giveUp(Performer performer, double share) {
        int given = 0;
        for (int wanted = (int) Math.ceil(share * usable(performer)); given < wanted; given++) {
            RunningSlot slot = fullest(performer, false);
            slot = slot != null ? slot : fullest(performer, true);
            if (slot == null) {
                break;
            }
            slot.limitVoices(slot.usableVoices() - 1);
        }
        return given > 0;
    }

    private static @Nullable RunningSlot fullest(Performer performer, boolean played) {
        RunningSlot found = null;
        for (int number = 0; number < Slot.ALL.size(); number++) {
            RunningSlot slot = performer.slotOrNull(Slot.ALL.get(number));
            if (slot != null
                    && performer.hasKeyboard(Slot.ALL.get(number)) == played
                    && slot.usableVoices() > (found == null ? 1 : found.usableVoices())) {
                found = slot;
            }
        }
        return found;
    }

    /** Takes one voice back. Returns false if none is missing. */
    public static boolean takeBack(Performer performer) {
        RunningSlot found = null;
        for (int number = 0; number < Slot.ALL.size(); number++) {
            RunningSlot slot = performer.slotOrNull(Slot.ALL.get(number));
            if (slot != null
                    && slot.usableVoices() < slot.voices()
                    && (found == null || performer.hasKeyboard(Slot.ALL.get(number)))) {
                found = slot;
            }
        }
        if (found != null) {
            found.limitVoices(found.usableVoices() + 1);
        }
        return found != null;
    }

    /** In all slots. */
    public static int usable(Performer performer) {
        int count = 0;
        for (int number = 0; number < Slot.ALL.size(); number++) {
            RunningSlot slot = performer.slotOrNull(Slot.ALL.get(number));
            count += slot == null ? 0 : slot.usableVoices();
        }
        return count;
    }
}
