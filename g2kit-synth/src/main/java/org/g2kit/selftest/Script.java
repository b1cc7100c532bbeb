package org.g2kit.selftest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Fragment;
import org.g2kit.edit.Modules;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.model.Area;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;

/** Every kind of edit, in an order in which each builds on those before. The patch has no output, so it is silent. */
final class Script {
    private static final Area VOICE = Area.VOICE;
    private static final ParamRef LEVEL = new ParamRef(VOICE, 2, 0);

    private final Map<String, Function<Performance, List<PerformanceEdit>>> steps = new LinkedHashMap<>();
    private final Slot slot;

    private Script(Slot slot) {
        this.slot = slot;
    }

    private void gesture(String name, Function<Patch, List<Edit>> gesture) {
        steps.put(name, performance -> Edits.inSlot(performance, slot, gesture.apply(performance.patch(slot))));
    }

    private void edit(String name, Edit edit) {
        gesture(name, patch -> List.of(edit));
    }

    static Map<String, Function<Performance, List<PerformanceEdit>>> steps(Slot slot) {
        Script script = new Script(slot);
        for (String type : List.of("OscC", "Mix2-1A", "LevAmp")) {
            script.gesture(
                    "Add module " + type,
                    patch -> Modules.add(patch, VOICE, Catalog.moduleType(type).orElseThrow(), 0, 0));
        }
        script.gesture("Add cable", patch -> Cables.connect(patch, VOICE, Jack.output(2, 0), Jack.input(3, 0)));
        script.gesture(
                "Add cable, with uprate", patch -> Cables.connect(patch, VOICE, Jack.output(1, 0), Jack.input(2, 0)));
        script.gesture("Link two inputs", patch -> Cables.connect(patch, VOICE, Jack.input(2, 0), Jack.input(2, 1)));
        script.gesture("Colour cable", patch -> Cables.recolor(patch, VOICE, Jack.input(3, 0), CableColor.GREEN));
        script.gesture("Move module", patch -> Modules.move(patch, VOICE, List.of(1), 1, 2));
        script.edit("Rename module", new RenameModule(VOICE, 1, "Sixteen letters!"));
        script.edit("Colour module", new ColorModule(VOICE, 1, 6));
        script.edit("Set mode", new SetMode(VOICE, 1, 0, 2));
        script.edit("Lock module", new SetLocked(VOICE, 1, true));
        script.gesture("Set label", patch -> Modules.label(patch, new ParamRef(VOICE, 2, 3), List.of("Second")));
        script.edit("Set value", new SetParam(LEVEL, 33, Variation.FIRST));
        script.gesture(
                "Set many values",
                patch -> IntStream.range(0, 8)
                        .<Edit>mapToObj(i -> new SetParam(LEVEL, 40 + i, new Variation(i)))
                        .toList());
        script.gesture(
                "Set values of one variation",
                patch -> IntStream.range(0, 5)
                        .<Edit>mapToObj(i -> new SetParam(new ParamRef(VOICE, 2, i), 1, Variation.button(2)))
                        .toList());
        script.edit("Set morph", new SetMorph(new Morph(LEVEL, 1, -20), Variation.FIRST));
        script.edit("Copy variation", new CopyVariation(Variation.FIRST, Variation.button(5)));
        script.edit("Select variation", new SelectVariation(Variation.button(5)));
        script.gesture("Assign knob", patch -> Assignments.knob(patch, LEVEL, new Knob(9)));
        script.gesture("Assign MIDI controller", patch -> Assignments.controller(patch, LEVEL, 74));
        script.steps.put(
                "Assign global knob",
                now -> Assignments.globalKnob(
                        now,
                        slot,
                        LEVEL,
                        IntStream.range(0, Knob.COUNT)
                                .mapToObj(Knob::new)
                                .filter(knob -> now.globalKnobs().stream()
                                        .noneMatch(taken -> taken.knob().equals(knob)))
                                .findFirst()
                                .orElse(new Knob(0))));
        script.gesture(
                "Paste, with morphs",
                patch -> Fragment.copy(patch, VOICE, List.of(2, 3)).paste(patch, Area.FX, 0, 0));
        script.edit("Rename patch", new Rename("g2kit selftest 2"));
        script.gesture(
                "Set voices",
                patch -> List.of(new SetDescription(patch.description().withVoices(3, VoiceMode.POLY))));
        script.edit("Set notes, by upload", new SetNotes("Two\r\nlines"));
        script.gesture("Delete cable", patch -> Cables.pullOut(patch, VOICE, Jack.output(1, 0)));
        script.gesture("Delete module with assignments", patch -> Modules.delete(patch, VOICE, List.of(2)));
        return script.steps;
    }
}
