package org.g2kit.engine;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.g2kit.engine.compile.BuiltModule;
import org.g2kit.engine.run.Performer;
import org.g2kit.engine.run.Planner;
import org.g2kit.engine.run.Routing;
import org.g2kit.engine.run.RunningArea;
import org.g2kit.engine.run.RunningSlot;
import org.g2kit.engine.run.VoiceBudget;
import org.g2kit.engine.unit.Midi;
import org.g2kit.engine.unit.Output;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/**
 * An engine that is played and edited while it runs. One thread reads {@link #stereo}, and takes no lock for that. One
 * other thread calls {@link #change}, which does the compiling. Any thread may call the rest.
 */
@Internal
public final class LiveEngine {
    private static final Lights DARK = new Lights(List.of(), List.of());

    /** How many voices a slot asks for, and how many of them play. */
    public record Voices(int wanted, int playing) {}

    private final Engine engine;
    private final Performer performer;
    private final AudioStream stereo;
    private final Queue<Runnable> events = new ConcurrentLinkedQueue<>();
    private final Queue<Planner.Plan> plans = new ConcurrentLinkedQueue<>();
    private volatile List<SignalHistory> watched = List.of();
    private @Nullable InputJacks input;
    private long changedAt = -BLOCK;

    /** Takes over an engine that has not run yet. What has been scheduled on it plays as well. */
    public LiveEngine(Engine engine) {
        this.engine = engine;
        performer = engine.performer();
        stereo = new OutputStage(new Tap(performer.routing().outputs(), this::runBlock));
    }

    /** As {@link Engine#stereo} gives it, at {@link Engine#RATE}. */
    public AudioStream stereo() {
        return stereo;
    }

    /**
     * Has the engine go over to another version of the performance, in which each slot listens on its own MIDI channel.
     * Values move smoothly, cables and modules are faded in and out, and all other modules keep their state.
     *
     * @param restarted the slots whose patches start afresh
     * @param tuning in semitones
     * @param warnings hears what does not play as written in the patches that start afresh
     */
    public void change(Performance performance, Set<Slot> restarted, double tuning, Consumer<String> warnings) {
        plans.add(performer.planner().plan(performance, restarted, tuning, warnings));
    }

    /** Whether a change is still waiting for its turn. Each has at least a millisecond to itself. */
    public boolean isChangeWaiting() {
        return !plans.isEmpty();
    }

    /** Plays an event on the keyboard. */
    public void play(Event event) {
        events.add(() -> engine.schedule(0, event));
    }

    /** The same on a MIDI channel from 1 to 16. */
    public void play(int channel, Event event) {
        Objects.checkIndex(channel - 1, Midi.CHANNELS);
        events.add(() -> engine.schedule(0, channel, event));
    }

    /** Lets go of all keys, the pedal, the wheel, bend and pressure, on the keyboard and on all channels. */
    public void releaseAll() {
        events.add(() -> {
            // What was played before has to arrive first.
            performer.prepare();
            performer.releaseAll();
        });
    }

    /** Feeds In 1 to 4 from a stream that never waits, or with null from nothing. */
    public void setInput(@Nullable AudioStream stream) {
        InputJacks jacks = stream == null ? null : new InputJacks(stream, performer.routing());
        events.add(() -> {
            input = jacks;
            for (int jack = 0; jack < Routing.CHANNELS; jack++) {
                Arrays.fill(performer.routing().input(jack), 0);
            }
        });
    }

    /** From now on it writes to these, and to no others. */
    public void watch(List<SignalHistory> histories) {
        watched = List.copyOf(histories);
    }

    /** The lights of a module, with no entries unless it is playing. They may be a block old. */
    public Lights lights(Slot slot, Area area, PatchModule module) {
        RunningSlot running = performer.slotOrNull(slot);
        BuiltModule built =
                running == null ? null : running.area(area).circuit().module(module.index());
        return running == null || built == null || built.source().typeId() != module.typeId()
                ? DARK
                : new Lights(running.area(area).leds(built), running.area(area).meters(built));
    }

    public Voices voices(Slot slot) {
        RunningSlot running = performer.slotOrNull(slot);
        return running == null ? new Voices(0, 0) : new Voices(running.voices(), running.usableVoices());
    }

    /** For the thread that reads: gives up this share of all voices. Returns false if each slot is down to one. */
    public boolean giveUpVoices(double share) {
        return VoiceBudget.giveUp(performer, share);
    }

    /** For the thread that reads. Returns false if no voice is missing. */
    public boolean takeBackVoice() {
        return VoiceBudget.takeBack(performer);
    }

    public int playingVoices() {
        return VoiceBudget.usable(performer);
    }

    private int runBlock() {
        // A push button that is down in only one version has to reach the modules.
        if (!plans.isEmpty() && performer.frame() - changedAt >= BLOCK && !performer.isChanging()) {
            performer.change(plans.remove());
            changedAt = performer.frame();
        }
        for (Runnable event = events.poll(); event != null; event = events.poll()) {
            event.run();
        }
        int frames = performer.prepare();
        if (input != null) {
            input.fill(frames);
        }
        performer.run(frames);
        List<SignalHistory> histories = watched;
        for (int i = 0; i < histories.size(); i++) {
            histories.get(i).write(outputAt(histories.get(i).probe()), frames);
        }
        return frames;
    }

    private @Nullable Output outputAt(Probe probe) {
        RunningSlot slot = performer.slotOrNull(probe.slot());
        RunningArea area = slot == null ? null : slot.area(probe.area());
        BuiltModule module =
                area == null ? null : area.circuit().module(probe.output().module());
        if (area == null || module == null) {
            return null;
        }
        List<Output> outputs = module.voices().get(area.shownVoice()).outputs();
        return probe.output().number() < outputs.size()
                ? outputs.get(probe.output().number())
                : null;
    }
}
