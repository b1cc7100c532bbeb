package org.g2kit.engine.run;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/**
 * Plays the four slots block by block. A block ends wherever anything is due, so the samples do not depend on how a
 * caller asks for them.
 */
public final class Performer {
    /** Hears what the modules send on the MIDI channels, which are counted from 0. */
    public interface Outlet {
        void send(long frame, int channel, int message);
    }

    /** Where a queued message goes. Those below are the options of a sender's Channel. */
    private static final int CHANNEL_IN = 32;

    private static final int KEYBOARD = 48;
    private static final int CLOCK = 49;

    final MasterClock clock = new MasterClock();
    private final Routing routing = new Routing();
    private final MessageQueue queue = new MessageQueue();
    private final MidiState[] channels = new MidiState[Midi.CHANNELS];
    private final @Nullable RunningSlot[] slots = new RunningSlot[Slot.ALL.size()];
    private final boolean isLonePatch;
    private final boolean hasKeyRanges;
    private final Outlet outlet;
    private long frame;
    private boolean hasLostMessages;

    /** Without a variation, each patch starts in its own. */
    public Performer(
            Document document, @Nullable Variation variation, long seed, Outlet outlet, Consumer<String> warnings) {
        this.outlet = outlet;
        isLonePatch = document instanceof Patch;
        Performance performance = Playable.of(document, warnings);
        PerformanceSettings settings = performance.settings();
        hasKeyRanges = settings.keyRanges();
        clock.set(0, settings.tempo(), settings.clockRunning());
        Arrays.setAll(channels, any -> new MidiState());
        for (Slot slot : Slot.ALL) {
            if (settings.slot(slot).enabled()) {
                Consumer<String> told = isLonePatch ? warnings : text -> warnings.accept("Slot " + slot + ": " + text);
                Patch patch = Playable.mended(performance.patch(slot), variation, told);
                slots[slot.ordinal()] = new RunningSlot(
                        this, slot, patch, settings.slot(slot), Randomness.derive(seed, slot.ordinal()), told);
            }
        }
    }

    /** Empty if it is not enabled. */
    public Optional<RunningSlot> slot(Slot slot) {
        return Optional.ofNullable(slots[slot.ordinal()]);
    }

    public Routing routing() {
        return routing;
    }

    /** The first frame of the next block. */
    public long frame() {
        return frame;
    }

    /** Whether modules have sent more at once than the queue could take. */
    public boolean hasLostMessages() {
        return hasLostMessages;
    }

    MidiState channel(int channel) {
        return channels[channel];
    }

    /** Frames are those of ticks. One that has passed means now. */
    public void scheduleOnKeyboard(long at, int message) {
        schedule(at, KEYBOARD, message);
    }

    public void scheduleOnChannel(long at, int channel, int message) {
        schedule(at, CHANNEL_IN + channel, message);
    }

    public void scheduleClock(long at, double tempo, boolean running) {
        // The sign is free to carry the second value.
        schedule(at, CLOCK, Float.floatToIntBits((float) (running ? tempo : -tempo)));
    }

    private void schedule(long at, int target, int message) {
        queue.addGrowing(Math.max(at, frame), packed(target, 0, message));
    }

    private static long packed(int target, int relayedBy, int message) {
        return (long) target << 40 | (long) relayedBy << 32 | Integer.toUnsignedLong(message);
    }

    /** What a module sends takes one block of the longest kind, which is a millisecond. */
    void send(int t, int channel, int message, int relayedBy) {
        hasLostMessages |= !queue.offer(frame + t + BLOCK, packed(channel, relayedBy, message));
    }

    /** Does what is due, and returns the length of the next block. */
    public int prepare() {
        while (queue.nextFrame() <= frame) {
            long packed = queue.take();
            deliver((int) (packed >> 40), (int) (packed >> 32) & 0xFF, (int) packed);
        }
        int frames = BLOCK - (int) (frame % BLOCK);
        for (RunningSlot slot : slots) {
            frames = slot == null ? frames : Math.min(frames, slot.prepare(frame));
        }
        return (int) Math.min(Math.min(frames, routing.longestBlock()), queue.nextFrame() - frame);
    }

    private void deliver(int target, int relayedBy, int message) {
        if (target < Midi.CHANNELS) {
            outlet.send(frame, target, message);
        } else if (target == CLOCK) {
            float tempo = Float.intBitsToFloat(message);
            clock.set(frame, Math.abs(tempo), tempo > 0);
        } else if (target >= CHANNEL_IN && target < KEYBOARD) {
            channels[target - CHANNEL_IN].take(message);
        }
        for (int number = 0; number < slots.length && target >= Midi.CHANNELS; number++) {
            RunningSlot slot = slots[number];
            if (slot != null) {
                deliver(slot, number, target, relayedBy, message);
            }
        }
    }

    private void deliver(RunningSlot slot, int number, int target, int relayedBy, int message) {
        if (target == CLOCK) {
            slot.updateAll();
        } else if (target == KEYBOARD ? isPlayedByKeyboard(slot.play(), message) : target == Midi.SLOT_A + number) {
            slot.receive(message, 0, relayedBy);
        } else if (target >= CHANNEL_IN && target < KEYBOARD) {
            int channel = target - CHANNEL_IN;
            if (isLonePatch || channel == number) {
                slot.receive(message, channel + 1, 0);
            }
            if (channel != number) {
                slot.overhear(channel, message);
            }
        }
    }

    private boolean isPlayedByKeyboard(SlotSettings slot, int message) {
        int key = Midi.first(message);
        return slot.keyboard()
                && (!hasKeyRanges || !Midi.isNote(message) || (key >= slot.lowNote() && key <= slot.highNote()));
    }

    /** Runs the block that {@link #prepare} has measured, once its input is in place. */
    public void run(int frames) {
        Routing.clear(routing.outputs, frames);
        for (RunningSlot slot : slots) {
            if (slot != null) {
                slot.run(frame, frames);
            }
        }
        routing.endBlock(frames);
        frame += frames;
    }
}
