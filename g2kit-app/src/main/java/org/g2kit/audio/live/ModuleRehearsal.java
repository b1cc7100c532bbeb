package org.g2kit.audio.live;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Modules;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Event;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.VoiceMode;
import org.g2kit.support.Threads;

/**
 * Plays and edits every kind of module unheard, once in a run. Java interprets code that has never run, which for a new
 * module or a first loop of cables would take longer than the sound card waits.
 */
final class ModuleRehearsal {
    private static final AtomicBoolean HAS_BEGUN = new AtomicBoolean();

    /** Java counts calls, so many short pieces have code compiled sooner than a few long ones. */
    private static final int PIECES = 260;

    private static final int FRAMES = 8;

    private final LiveEngine engine = new LiveEngine(Engine.of(Performance.empty("")));
    private final AudioStream stream = engine.stereo();
    private final float[][] samples = new float[2][FRAMES];

    private ModuleRehearsal() {}

    /** It returns at once. */
    static void beginOnce() {
        if (!HAS_BEGUN.getAndSet(true)) {
            Threads.named("g2kit-rehearsal").newThread(ModuleRehearsal::run).start();
        }
    }

    static void run() {
        ModuleRehearsal rehearsal = new ModuleRehearsal();
        Catalog.moduleTypes().forEach(rehearsal::rehearse);
    }

    /** The module plays between an oscillator and the outputs, and then in a loop through the oscillator. */
    private void rehearse(ModuleType type) {
        Area area = type.fxOnly() ? Area.FX : Area.VOICE;
        Patch patch = Patch.empty("");
        patch = patch.withDescription(patch.description().withVoices(2, VoiceMode.POLY));
        for (ModuleType each : List.of(named("OscC"), named("2-Out"), type)) {
            patch = Edits.apply(
                    patch,
                    Modules.add(patch, area, each, patch.area(area).modules().size(), 0));
        }
        List<Jack> inputs = IntStream.range(0, type.inputs().size())
                .mapToObj(i -> Jack.input(3, i))
                .toList();
        Jack output = type.outputs().isEmpty() ? Jack.output(1, 0) : Jack.output(3, 0);
        patch = connected(patch, area, output, Jack.input(2, 0));
        for (Jack input : inputs) {
            patch = connected(patch, area, Jack.output(1, 0), input);
        }
        play(patch);
        play(connected(patch, area, output, Jack.input(1, 0)));
    }

    private static ModuleType named(String name) {
        return Catalog.moduleType(name).orElseThrow();
    }

    private static Patch connected(Patch patch, Area area, Jack output, Jack input) {
        return Edits.apply(patch, Cables.connect(patch, area, output, input));
    }

    private void play(Patch patch) {
        engine.change(Performance.empty("").withPatch(Slot.A, patch), Set.of(), 0, any -> {});
        for (int piece = 0; piece < PIECES; piece++) {
            if (piece % 100 == 0) {
                engine.play(piece == 200 ? new Event.NoteOff(60) : new Event.NoteOn(60 + piece / 100, 100));
            }
            stream.read(samples, FRAMES);
        }
    }
}
