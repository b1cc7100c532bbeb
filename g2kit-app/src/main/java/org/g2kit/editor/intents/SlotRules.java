package org.g2kit.editor.intents;

import java.util.stream.Stream;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.PerformanceIntent.SwitchSlot;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;

/** The rules of Clavia's editor for switching slots. They bind new edits, and not what a file or the synth holds. */
final class SlotRules {
    private SlotRules() {}

    static PerformanceSettings focusEnabled(PerformanceSettings old, Slot slot) {
        if (!old.slot(slot).enabled()) {
            throw new EditException(
                    "Slot " + slot + " is off. Click its tab to see its patch, or switch it on in the tab's menu.");
        }
        return old.withFocus(slot);
    }

    static PerformanceSettings switched(PerformanceSettings old, SwitchSlot in) {
        Slot slot = in.slot();
        return switch (in.which()) {
            case ENABLED -> in.on() ? switchedOn(old, slot) : switchedOff(old, slot);
            case KEYBOARD -> in.on() ? withKeyboard(old, slot, true) : withoutKeyboard(old, slot);
            case HOLD -> old.withSlot(slot, own -> own.withPlay(own.enabled(), own.keyboard(), in.on()));
        };
    }

    private static PerformanceSettings switchedOn(PerformanceSettings old, Slot slot) {
        return old.slot(slot).enabled()
                ? old
                : old.withSlot(slot, own -> own.withPlay(true, own.keyboard(), own.hold()))
                        .withFocus(slot);
    }

    private static PerformanceSettings switchedOff(PerformanceSettings old, Slot slot) {
        if (!old.slot(slot).enabled()) {
            return old;
        }
        Slot heir = others(slot)
                .filter(other -> old.slot(other).enabled())
                .findFirst()
                .orElseThrow(() ->
                        new EditException("Slot " + slot + " is the only one that is on. Switch another on first."));
        PerformanceSettings off = old.withSlot(slot, own -> own.withPlay(false, false, own.hold()));
        return old.slot(slot).keyboard() ? withKeyboard(off, heir, true).withFocus(heir) : off;
    }

    /** A slot that is off cannot take over from one that is on, since the keys would then play nothing. */
    private static PerformanceSettings withoutKeyboard(PerformanceSettings old, Slot slot) {
        SlotSettings own = old.slot(slot);
        if (own.keyboard()
                && others(slot)
                        .map(old::slot)
                        .noneMatch(other -> other.keyboard() && (other.enabled() || !own.enabled()))) {
            throw new EditException(
                    "Slot " + slot + " is the only one with the keyboard. First give it to another slot that is on.");
        }
        return withKeyboard(old, slot, false);
    }

    private static PerformanceSettings withKeyboard(PerformanceSettings old, Slot slot, boolean on) {
        return old.withSlot(slot, own -> own.withPlay(own.enabled(), on, own.hold()));
    }

    private static Stream<Slot> others(Slot slot) {
        return Slot.ALL.stream().filter(other -> other != slot);
    }
}
