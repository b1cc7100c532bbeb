package org.g2kit.engine.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** Works out how a performer gets from one version of a performance to the next. It has a thread of its own. */
public final class Planner {
    /** What {@link Performer#change} takes. The tuning is in semitones. */
    public record Plan(
            List<SlotPlan> slots, Listening listening, double tuning, boolean changesClock, boolean changesChannels) {}

    /** The slot is null if it is off, and another if its patch starts afresh. Otherwise there may be a change to it. */
    record SlotPlan(@Nullable RunningSlot slot, SlotCompiler.@Nullable Change change) {}

    private record Planned(RunningSlot slot, Patch patch) {}

    private final Performer performer;
    private final long seed;
    private final Map<Slot, Planned> planned = new EnumMap<>(Slot.class);
    private PerformanceSettings settings;

    Planner(Performer performer, Performance first, long seed) {
        this.performer = performer;
        this.seed = seed;
        settings = first.settings();
    }

    RunningSlot load(Slot slot, Patch patch, Consumer<String> warnings) {
        RunningSlot running =
                new RunningSlot(performer, slot, patch, Randomness.derive(seed, slot.ordinal()), warnings);
        planned.put(slot, new Planned(running, patch));
        return running;
    }

    /**
     * The performer has to be given every plan, in order.
     *
     * @param restarted the slots whose patches start afresh, as after loading. The others keep their state
     * @param warnings hears what does not play as written in the patches that start afresh
     */
    public Plan plan(Performance given, Set<Slot> restarted, double tuning, Consumer<String> warnings) {
        Performance performance = Playable.of(given, any -> {});
        PerformanceSettings before = settings;
        settings = performance.settings();
        List<SlotPlan> slots = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            slots.add(plan(
                    slot,
                    performance.patch(slot),
                    restarted.contains(slot),
                    text -> warnings.accept("Slot " + slot + ": " + text)));
        }
        return new Plan(
                slots,
                new Listening(settings, false),
                tuning,
                settings.tempo() != before.tempo() || settings.clockRunning() != before.clockRunning(),
                Slot.ALL.stream()
                        .anyMatch(slot -> settings.slot(slot).channel()
                                != before.slot(slot).channel()));
    }

    private SlotPlan plan(Slot slot, Patch given, boolean restarts, Consumer<String> warnings) {
        Planned old = planned.remove(slot);
        if (!settings.slot(slot).enabled()) {
            return new SlotPlan(null, null);
        }
        List<String> remarks = new ArrayList<>();
        Patch patch = Playable.mended(given, null, remarks::add);
        if (old == null || restarts || !hasSameVoices(old.patch, patch)) {
            remarks.forEach(warnings);
            RunningSlot running = load(slot, patch, warnings);
            running.watch();
            return new SlotPlan(running, null);
        }
        planned.put(slot, new Planned(old.slot, patch));
        return new SlotPlan(
                old.slot, patch.equals(old.patch) ? null : old.slot.compiler().compile(patch, any -> {}));
    }

    private static boolean hasSameVoices(Patch one, Patch other) {
        return Playable.voices(one) == Playable.voices(other)
                && one.description().voiceMode() == other.description().voiceMode();
    }
}
