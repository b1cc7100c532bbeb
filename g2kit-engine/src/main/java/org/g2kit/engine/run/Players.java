package org.g2kit.engine.run;

import java.util.Arrays;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.jspecify.annotations.Nullable;

/** What the keyboard and the MIDI channels hold down, so that no key hangs or is lost when a slot changes under it. */
final class Players {
    private static final int RESET = Midi.message(Midi.CONTROLLER, Midi.RESET_CONTROLLERS, 0);
    private static final int ALL_NOTES_OFF = Midi.message(Midi.CONTROLLER, Midi.ALL_NOTES_OFF, 0);

    private final MidiState keyboard = new MidiState();
    private final MidiState[] channels = new MidiState[Midi.CHANNELS];

    Players() {
        Arrays.setAll(channels, any -> new MidiState());
    }

    MidiState keyboard() {
        return keyboard;
    }

    MidiState channel(int channel) {
        return channels[channel];
    }

    /** Gives a slot what it has begun to hear, and ends what it no longer does. One that is new has heard nothing. */
    void handOver(RunningSlot slot, int number, @Nullable Listening before, Listening now) {
        followControls(slot, keyboard, 0, before != null && before.hasKeyboard(number), now.hasKeyboard(number));
        for (int key = 0; key < Midi.NOTES; key++) {
            followKey(
                    slot, keyboard, 0, key, before != null && before.hearsKey(number, key), now.hearsKey(number, key));
        }
        for (int channel = 0; channel < channels.length; channel++) {
            boolean heard = before != null && before.hearsChannel(number, channel);
            boolean hears = now.hearsChannel(number, channel);
            followControls(slot, channels[channel], channel + 1, heard, hears);
            for (int key = 0; key < Midi.NOTES && heard != hears; key++) {
                followKey(slot, channels[channel], channel + 1, key, heard, hears);
            }
        }
    }

    private static void followControls(RunningSlot slot, MidiState player, int source, boolean heard, boolean hears) {
        if (hears && !heard) {
            player.replayControls(message -> slot.receive(message, source, 0));
        } else if (heard && !hears) {
            slot.receive(RESET, source, 0);
        }
    }

    private static void followKey(
            RunningSlot slot, MidiState player, int source, int key, boolean heard, boolean hears) {
        if (heard != hears && player.isHeld(key)) {
            slot.receive(Midi.message(Midi.NOTE_ON, key, hears ? player.velocity(key) : 0), source, 0);
        }
    }

    void releaseAll(@Nullable RunningSlot[] slots) {
        release(keyboard);
        for (MidiState channel : channels) {
            release(channel);
        }
        for (RunningSlot slot : slots) {
            if (slot != null) {
                slot.receive(RESET, 0, 0);
                slot.receive(ALL_NOTES_OFF, 0, 0);
            }
        }
    }

    private static void release(MidiState player) {
        player.take(RESET);
        player.take(ALL_NOTES_OFF);
    }
}
