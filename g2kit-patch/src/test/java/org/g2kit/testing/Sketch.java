package org.g2kit.testing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Modules;
import org.g2kit.model.Area;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** Builds patches by the names of modules, jacks and params, through the real gestures. */
public final class Sketch {
    private Patch patch;

    public Sketch(Patch start) {
        patch = start;
    }

    public static Sketch named(String name) {
        return new Sketch(Patch.empty(name));
    }

    /** OscB1 (1) into FltNord1 (2) into EnvADSR1 (3) into 2-Out1 (4), with a morph, a knob and a controller on the filter. */
    public static Patch voice() {
        Sketch sketch = named("Voice")
                .add("OscB")
                .add("FltNord")
                .add("EnvADSR")
                .add("2-Out")
                .connect("OscB1.Out", "FltNord1.In")
                .connect("FltNord1.Out", "EnvADSR1.In")
                .connect("EnvADSR1.Out", "2-Out1.InL")
                .connect("2-Out1.InL", "2-Out1.InR");
        ParamRef freq = sketch.param("FltNord1.Freq");
        return sketch.edit(
                        new SetParam(freq, 64, Variation.FIRST), new SetMorph(new Morph(freq, 0, 40), Variation.FIRST))
                .apply(patch -> Assignments.knob(patch, freq, new Knob(0)))
                .apply(patch -> Assignments.controller(patch, freq, 74))
                .edit(new SetNotes("A plain voice."))
                .patch();
    }

    public static Performance performance() {
        return Performance.empty("Stage")
                .withPatch(Slot.A, voice())
                .withPatch(Slot.C, voice().withName("Sixteen letters!"))
                .withGlobalKnobs(List.of(
                        new GlobalKnob(Slot.A, new KnobAssignment(new Knob(9), new ParamRef(Area.VOICE, 2, 0)))));
    }

    public Patch patch() {
        return patch;
    }

    public Sketch apply(Function<Patch, List<Edit>> gesture) {
        patch = Edits.apply(patch, gesture.apply(patch));
        return this;
    }

    public Sketch edit(Edit... edits) {
        return apply(any -> List.of(edits));
    }

    /** Adds a module to the voice area, below the others; a full column continues in the next. */
    public Sketch add(String type) {
        PatchModule last = patch.voice().modules().isEmpty()
                ? null
                : patch.voice().modules().get(patch.voice().modules().size() - 1);
        int row = last == null ? 0 : last.row() + last.height();
        int column = last == null ? 0 : last.column();
        return row > 100 ? add(Area.VOICE, type, column + 1, 0) : add(Area.VOICE, type, column, row);
    }

    public Sketch add(Area area, String type, int column, int row) {
        return apply(now -> Modules.add(now, area, Catalog.moduleType(type).orElseThrow(), column, row));
    }

    public Sketch connect(String from, String to) {
        return apply(now -> Cables.connect(now, area(from), jack(from), jack(to)));
    }

    /** {@code OscB1.Out}; a name that is both an output and an input means the output. */
    public Jack jack(String name) {
        ModuleType type = module(name).type().orElseThrow();
        boolean output = type.outputs().stream().anyMatch(jack -> jack.name().equals(member(name)));
        return new Jack(module(name).index(), output, output ? type.output(member(name)) : type.input(member(name)));
    }

    public ParamRef param(String name) {
        return new ParamRef(
                area(name),
                module(name).index(),
                module(name).type().orElseThrow().param(member(name)));
    }

    public PatchModule module(String name) {
        return find(area(name), name).orElseThrow();
    }

    private Area area(String name) {
        return Area.ALL.stream()
                .filter(area -> find(area, name).isPresent())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No module " + name));
    }

    private Optional<PatchModule> find(Area area, String name) {
        return patch.area(area).modules().stream()
                .filter(module -> (name + ".").startsWith(module.title() + "."))
                .findFirst();
    }

    private static String member(String name) {
        return name.substring(name.indexOf('.') + 1);
    }
}
