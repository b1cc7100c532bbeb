package org.g2kit.engine.run;

import java.util.List;
import java.util.function.Consumer;
import org.g2kit.engine.compile.AreaCompiler;
import org.g2kit.engine.compile.Circuit;
import org.g2kit.engine.compile.Transition;
import org.g2kit.engine.dsp.Randomness;
import org.g2kit.engine.unit.MidiListener;
import org.g2kit.engine.unit.Surroundings;
import org.g2kit.engine.unit.Voice;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.jspecify.annotations.Nullable;

/** Prepares each version of a slot's patch, while the one before goes on playing on another thread. */
final class SlotCompiler {
    /** An area is null if only its values have changed. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Change(
            RunningArea.@Nullable Version voice,
            RunningArea.@Nullable Version fx,
            MidiListener[] zones,
            DialTable.Layout dials) {}

    private final Surroundings slot;
    private final Settings settings;
    private final List<Voice> voices;
    private final Voice fxVoice;
    private final long seed;
    private final DialTable dials = new DialTable();
    private Circuit voice = Circuit.EMPTY;
    private Circuit fx = Circuit.EMPTY;
    private boolean isPlaying;

    SlotCompiler(Surroundings slot, Settings settings, List<Voice> voices, Voice fxVoice, long seed) {
        this.slot = slot;
        this.settings = settings;
        this.voices = voices;
        this.fxVoice = fxVoice;
        this.seed = seed;
    }

    /** The slot has to be given every change, in order. */
    Change compile(Patch patch, Consumer<String> warnings) {
        Circuit oldVoice = voice;
        Circuit oldFx = fx;
        voice = new AreaCompiler(patch, Area.VOICE, warnings).compile(voice, voices, slot, Randomness.derive(seed, 1));
        fx = new AreaCompiler(patch, Area.FX, warnings).compile(fx, List.of(fxVoice), slot, Randomness.derive(seed, 2));
        Change change = new Change(
                step(oldVoice, voice),
                step(oldFx, fx),
                Zones.listenersIn(voice, fx),
                dials.layOut(patch, settings, voice, fx, warnings));
        isPlaying = true;
        return change;
    }

    private RunningArea.@Nullable Version step(Circuit from, Circuit to) {
        return from.equals(to) ? null : RunningArea.Version.of(to, isPlaying ? new Transition(from, to) : null);
    }
}
