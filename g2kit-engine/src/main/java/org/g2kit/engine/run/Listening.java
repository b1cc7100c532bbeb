package org.g2kit.engine.run;

import org.g2kit.engine.unit.Midi;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.SlotSettings;

/**
 * Which slots the keyboard and each MIDI channel reach. Slots and channels count from 0.
 *
 * @param isOmni whether every slot listens on every channel
 */
public record Listening(PerformanceSettings settings, boolean isOmni) {
    /** It is -1 if the slot has none. */
    int channelOf(int slot) {
        int channel = settings.slots().get(slot).channel();
        return channel < Midi.CHANNELS ? channel : -1;
    }

    boolean hearsChannel(int slot, int channel) {
        return isOmni || channel == channelOf(slot);
    }

    boolean hasKeyboard(int slot) {
        return settings.slots().get(slot).keyboard();
    }

    boolean hearsKey(int slot, int key) {
        SlotSettings own = settings.slots().get(slot);
        return own.keyboard() && (!settings.keyRanges() || (key >= own.lowNote() && key <= own.highNote()));
    }

    boolean hearsKeyboard(int slot, int message) {
        return Midi.isNote(message) ? hearsKey(slot, Midi.first(message)) : hasKeyboard(slot);
    }
}
