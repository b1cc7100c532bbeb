package org.g2kit.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/** Plays a live engine, with a patch in slot A. */
final class Gig {
    final LiveEngine engine = new LiveEngine(Engine.of(Performance.empty("Gig")));

    Gig(Patch first) {
        load(first);
        hear(0.02);
    }

    static Performance with(Patch patch) {
        Performance empty = Performance.empty("Gig");
        return empty.withPatch(Slot.A, patch).withSettings(empty.settings().withClock(120, true));
    }

    Gig load(Patch patch) {
        engine.change(with(patch), Set.of(Slot.A), 0, any -> {});
        return this;
    }

    Gig edit(Patch patch) {
        return edit(with(patch));
    }

    Gig edit(Performance performance) {
        engine.change(performance, Set.of(), 0, any -> {});
        return this;
    }

    Gig press(int... notes) {
        Arrays.stream(notes).forEach(note -> engine.play(new Event.NoteOn(note, 100)));
        return this;
    }

    /** The left channel. */
    Signal hear(double seconds) {
        return Take.read(engine.stereo(), seconds).get(0);
    }

    Signal see(double seconds, Probe probe) {
        SignalHistory history = new SignalHistory(probe);
        engine.watch(List.of(history));
        hear(seconds);
        float[] samples = new float[(int) history.length()];
        history.samplesBefore(history.length(), samples);
        return new Signal(samples, Engine.RATE);
    }
}
