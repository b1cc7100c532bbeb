package org.g2kit.engine.run;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.MidiState;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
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
    private final Players players = new Players();
    private final @Nullable RunningSlot[] slots = new RunningSlot[Slot.ALL.size()];

    /** The patches that have been replaced, and are fading out. */
    private final @Nullable RunningSlot[] leaving = new RunningSlot[Slot.ALL.size()];

    private final Outlet outlet;
    private final Planner planner;
    private Listening listening;
    private double tuning;
    private long frame;
    private boolean hasLostMessages;

    /** Without a variation, each patch starts in its own. */
    public Performer(
            Document document, @Nullable Variation variation, long seed, Outlet outlet, Consumer<String> warnings) {
        this.outlet = outlet;
        Performance performance = Playable.of(document, warnings);
        PerformanceSettings settings = performance.settings();
        listening = new Listening(
                settings.mapSlots((slot, own) -> own.withChannel(slot.ordinal())), document instanceof Patch);
        clock.set(0, settings.tempo(), settings.clockRunning());
        planner = new Planner(this, performance, seed);
        for (Slot slot : Slot.ALL) {
            if (settings.slot(slot).enabled()) {
                Consumer<String> told =
                        document instanceof Patch ? warnings : text -> warnings.accept("Slot " + slot + ": " + text);
                RunningSlot running =
                        planner.load(slot, Playable.mended(performance.patch(slot), variation, told), told);
                running.setHold(settings.slot(slot).hold());
                slots[slot.ordinal()] = running;
            }
        }
    }

    public Planner planner() {
        return planner;
    }

    /** Whether the last change is still being faded in, so that the next has to wait. */
    public boolean isChanging() {
        for (int number = 0; number < slots.length; number++) {
            RunningSlot slot = slots[number];
            if (leaving[number] != null || (slot != null && slot.isChanging())) {
                return true;
            }
        }
        return false;
    }

    /** Goes over to what the planner has prepared, between two blocks. Keys that are down go on sounding. */
    public void change(Planner.Plan plan) {
        Listening before = listening;
        PerformanceSettings settings = plan.listening().settings();
        listening = plan.listening();
        tuning = plan.tuning();
        boolean updatesAll = plan.changesClock() || plan.changesChannels();
        if (plan.changesClock()) {
            clock.set(frame, settings.tempo(), settings.clockRunning());
        }
        for (int number = 0; number < slots.length; number++) {
            RunningSlot old = slots[number];
            RunningSlot slot = plan.slots().get(number).slot();
            SlotCompiler.Change change = plan.slots().get(number).change();
            boolean isNew = !Objects.equals(slot, old);
            updatesAll |= isNew;
            slots[number] = slot;
            if (isNew && old != null) {
                old.fadeOut();
                leaving[number] = old;
            }
            if (slot != null) {
                if (isNew) {
                    slot.fadeIn();
                } else if (change != null) {
                    slot.change(change);
                }
                slot.setHold(settings.slots().get(number).hold());
                players.handOver(slot, number, isNew ? null : before, listening);
            }
        }
        if (updatesAll) {
            updateAll();
        }
    }

    private void updateAll() {
        routing.forgetReaders();
        for (int number = 0; number < slots.length; number++) {
            RunningSlot slot = slots[number];
            RunningSlot old = leaving[number];
            if (slot != null) {
                slot.updateAll();
            }
            if (old != null) {
                old.updateAll();
            }
        }
    }

    /** Lets go of all keys, the pedal, the wheel, bend and pressure, whoever holds them. */
    public void releaseAll() {
        players.releaseAll(slots);
    }

    /** Whether the keyboard plays this slot. */
    public boolean hasKeyboard(Slot slot) {
        return listening.settings().slot(slot).keyboard();
    }

    /** From 0, or -1 for none. */
    int channelOf(int slot) {
        return listening.channelOf(slot);
    }

    /** In semitones. */
    double tuning() {
        return tuning;
    }

    /** Null if it is not enabled. */
    public @Nullable RunningSlot slotOrNull(Slot slot) {
        return slots[slot.ordinal()];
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
        return players.channel(channel);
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
            players.channel(target - CHANNEL_IN).take(message);
        } else if (target == KEYBOARD) {
            players.keyboard().take(message);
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
        } else if (target == KEYBOARD ? listening.hearsKeyboard(number, message) : target == Midi.SLOT_A + number) {
            slot.receive(message, 0, relayedBy);
        } else if (target >= CHANNEL_IN && target < KEYBOARD) {
            int channel = target - CHANNEL_IN;
            if (listening.hearsChannel(number, channel)) {
                slot.receive(message, channel + 1, 0);
            }
            if (channel != channelOf(number)) {
                slot.overhear(channel, message);
            }
        }
    }

    /** Runs the block that {@link #prepare} has measured, once its input is in place. */
    public void run(int frames) {
        Routing.clear(routing.outputs, frames);
        for (RunningSlot slot : slots) {
            if (slot != null) {
                slot.run(frame, frames);
            }
        }
        for (int number = 0; number < leaving.length; number++) {
            RunningSlot old = leaving[number];
            if (old != null) {
                old.run(frame, frames);
                leaving[number] = old.hasFadedOut() ? null : old;
            }
        }
        routing.endBlock(frames);
        frame += frames;
    }
}
