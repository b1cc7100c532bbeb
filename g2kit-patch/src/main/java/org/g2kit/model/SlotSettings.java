package org.g2kit.model;

/**
 * How a performance plays one of its slots.
 *
 * @param keyboard whether it is played from the keyboard
 * @param bankIndex the bank that its patch came from, counted from 0
 * @param locationIndex the place in that bank, counted from 0
 * @param lowNote the bottom of its key range, as a MIDI note
 * @param channel from 0, 16 for off. The synth fills this in from its own settings, whatever it is sent
 * @param unknownBits the rest of the record
 */
public record SlotSettings(
        boolean enabled,
        boolean keyboard,
        boolean hold,
        int bankIndex,
        int locationIndex,
        int lowNote,
        int highNote,
        int channel,
        long unknownBits) {

    public SlotSettings withPlay(boolean isEnabled, boolean hasKeyboard, boolean holds) {
        return new SlotSettings(
                isEnabled, hasKeyboard, holds, bankIndex, locationIndex, lowNote, highNote, channel, unknownBits);
    }

    public SlotSettings withRange(int low, int high) {
        return new SlotSettings(enabled, keyboard, hold, bankIndex, locationIndex, low, high, channel, unknownBits);
    }

    public SlotSettings withOrigin(BankLocation origin) {
        return new SlotSettings(
                enabled,
                keyboard,
                hold,
                origin.bank() - 1,
                origin.location() - 1,
                lowNote,
                highNote,
                channel,
                unknownBits);
    }

    public SlotSettings withChannel(int newChannel) {
        return new SlotSettings(
                enabled, keyboard, hold, bankIndex, locationIndex, lowNote, highNote, newChannel, unknownBits);
    }
}
