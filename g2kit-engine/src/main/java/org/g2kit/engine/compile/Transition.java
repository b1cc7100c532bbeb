package org.g2kit.engine.compile;

import static org.g2kit.engine.unit.Laws.BLOCK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The way from one circuit to the next, without a click. For a moment the modules of both run, and each jack whose
 * signal changes has a crossfade before it.
 */
public final class Transition {
    /** The samples of a crossfade, which make 10 ms. */
    public static final int FADE = 960;

    /** It runs a little longer, so that every module has seen the end of the fade. */
    public static final int LENGTH = FADE + BLOCK;

    private final List<BuiltModule> modules = new ArrayList<>();
    private final List<StateCopy> copies = new ArrayList<>();
    private final Map<Input, Output> cables = new HashMap<>();
    private final List<Unit[]> fades = new ArrayList<>();
    private final Program program;

    public Transition(Circuit from, Circuit to) {
        for (BuiltModule module : to.modules()) {
            BuiltModule old = from.module(module.source().index());
            boolean isKept = module.equals(old);
            add(module, isKept ? from : isSink(module) ? Circuit.EMPTY : to, to);
            if (old != null && !isKept && old.isKindOf(module.source())) {
                copies.add(new StateCopy(old, module));
            }
        }
        for (BuiltModule module : from.modules()) {
            if (!to.modules().contains(module)) {
                add(module, from, isSink(module) ? Circuit.EMPTY : from);
            }
        }
        // The crossfades go last, so that each loop starts where it does in the circuits.
        program = new Program(
                Stream.concat(modules.stream().flatMap(module -> module.units().stream()), fades.stream())
                        .toList(),
                cables);
    }

    /** From 0 to 1 without a corner at either end. */
    public static double curve(double share) {
        return share * share * (3 - 2 * share);
    }

    /** Other modules come and go at the jacks that read them. One without outputs has to do so at its own. */
    private static boolean isSink(BuiltModule module) {
        return module.type().outputs().isEmpty();
    }

    /** Adds a module whose jacks go from what they have in one circuit to what they have in another. */
    private void add(BuiltModule module, Circuit first, Circuit last) {
        modules.add(module);
        List<Instance> voices = module.voices();
        for (int number = 0; number < module.type().inputs().size(); number++) {
            List<Unit> fade = new ArrayList<>();
            for (Instance voice : voices) {
                Input jack = voice.inputs().get(number);
                Output before = first.cables().get(jack);
                Output after = last.cables().get(jack);
                if (Objects.equals(before, after)) {
                    plug(jack, after);
                } else {
                    Crossfade crossfade = new Crossfade(voice, jack);
                    plug(crossfade.from, before);
                    plug(crossfade.to, after);
                    plug(jack, crossfade.out);
                    fade.add(crossfade);
                }
            }
            if (!fade.isEmpty()) {
                fades.add(fade.toArray(new Unit[0]));
            }
        }
    }

    private void plug(Input jack, @Nullable Output source) {
        if (source != null) {
            cables.put(jack, source);
        }
    }

    /** Those of both circuits. */
    public List<BuiltModule> modules() {
        return modules;
    }

    public Program program() {
        return program;
    }

    /** Lets each module that had to be built again go on where the old one stands. */
    public void handOver() {
        for (int i = 0; i < copies.size(); i++) {
            copies.get(i).run();
        }
    }
}
