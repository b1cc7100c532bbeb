package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.g2kit.editor.api.AssignmentIntent.AssignKnob;
import org.g2kit.editor.api.BankIntent.RenameStored;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.ModuleIntent.CopyModules;
import org.g2kit.editor.api.ModuleIntent.CutModules;
import org.g2kit.editor.api.ModuleIntent.DeleteUnusedModules;
import org.g2kit.editor.api.ModuleIntent.DuplicateModules;
import org.g2kit.editor.api.ModuleIntent.MoveModules;
import org.g2kit.editor.api.ModuleIntent.PasteModules;
import org.g2kit.editor.api.ModuleIntent.PasteParams;
import org.g2kit.editor.api.ModuleIntent.RenameModule;
import org.g2kit.editor.api.ModuleIntent.ReplaceModule;
import org.g2kit.editor.api.MorphIntent.SetMorphRange;
import org.g2kit.editor.api.PatchIntent.RenamePatch;
import org.g2kit.editor.api.PerformanceIntent.RenamePerformance;
import org.g2kit.editor.api.SynthIntent.RenameSynth;
import org.g2kit.editor.api.ValueIntent.SetLabel;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class ModuleRulesTest extends OnARig {
    private List<String> names() {
        return rig.patch().voice().modulesByIndex().stream()
                .map(PatchModule::name)
                .toList();
    }

    private GlobalKnob global(int knob, String param) {
        return new GlobalKnob(Slot.A, new KnobAssignment(new Knob(knob), sketch().param(param)));
    }

    @Test
    void onlyAModuleOfTheSameGroupReplacesOne() {
        assertThat(tab.error(new ReplaceModule(A, Area.VOICE, 2, type("OscA"))))
                .isEqualTo("FltNord1 cannot be replaced by OscA, which is another kind of module.");
    }

    @Test
    void globalKnobsFollowAReplacementAndWhatIsDroppedIsTold() {
        List<GlobalKnob> before = List.of(global(3, "FltNord1.Freq"), global(4, "FltNord1.Res"));
        before.forEach(knob ->
                tab.ok(new AssignKnob(A, knob.assignment().param(), knob.knob().index(), true)));
        undoable(new ReplaceModule(A, Area.VOICE, 2, type("WahWah")));
        assertThat(rig.g2.performance().globalKnobs()).containsExactly(global(3, "WahWah1.Sweep"));
        assertThat(tab.notice()).isEqualTo("WahWah1 has no place for global knob A1:5.");
        tab.ok(UNDO);
        assertThat(rig.g2.performance().globalKnobs()).isEqualTo(before);
    }

    @Test
    void pasteParamsCarriesMorphsAndNeedsTheSameModules() {
        tab.ok(add("FltNord", 1, 0));
        tab.ok(new SetMorphRange(A, param(5, 4), 6, 9, List.of(), null));
        tab.ok(new CopyModules(A, modules(2)));
        assertThat(tab.error(new PasteParams(A, modules(5, 1)))).contains("FltNord");
        undoable(new PasteParams(A, modules(5)));
        assertThat(rig.patch().morphs().in(Variation.FIRST))
                .containsExactly(new Morph(CUTOFF, 0, 40), new Morph(param(5, 0), 0, 40));
    }

    @Test
    void unusedModulesAreNamedAsTheyGo() {
        tab.ok(add("NoteSend", 1, 0));
        tab.ok(add("CtrlSend", 2, 0));
        undoable(new DeleteUnusedModules(A));
        assertThat(tab.notice()).isEqualTo("Deleted NoteSend1.");
        tab.ok(new DeleteUnusedModules(A));
        assertThat(tab.notice()).isEqualTo("No module is unused.");
    }

    @Test
    void aDroppedSelectionStaysRigid() {
        tab.ok(add("Noise", 1, 0));
        tab.ok(add("Noise", 2, 1));
        undoable(new MoveModules(A, modules(5, 6), -1, 2));
        assertThat(rig.patch().voice().modulesByIndex().subList(4, 6))
                .extracting(PatchModule::column, PatchModule::row)
                .containsExactly(tuple(0, 5), tuple(1, 6));
    }

    @Test
    void aCopyGetsAFreshNameAndAModuleThatWasCutKeepsItsOwn() {
        tab.ok(new RenameModule(A, Area.VOICE, 2, "Tone"));
        tab.ok(new DuplicateModules(A, modules(1, 2), at(1, 0)));
        tab.ok(new CutModules(A, modules(2)));
        tab.ok(new PasteModules(A, at(2, 0)));
        tab.ok(new PasteModules(A, at(3, 0)));
        assertThat(names()).containsExactly("OscB1", "Tone", "EnvADSR1", "2-Out1", "OscB2", "Tone2", "Tone3");
    }

    @Test
    void aCharacterThatNamesLackBecomesASpaceAndTheUserIsTold() {
        tab.ok(new RenameModule(A, Area.VOICE, 1, "a~be\u0301c\uD83C\uDFB9d}"));
        assertThat(names()).startsWith("a b c d}");
        assertThat(tab.notice()).contains("~, \u00E9 and \uD83C\uDFB9", "'a b c d}'");
    }

    @Test
    void everyOtherKindOfNameTellsOfSuchACharacterToo() {
        int mixer = tab.ok(add("Mix4-1C", 1, 0)).get(0).asInt();
        ParamRef button = param(mixer, sketch().param("Mix4-1C1.On2").param());
        tab.ok(new StoreAt(A, place("1:1")));
        Map.<String, Intent>of(
                        "a b", new RenamePatch(A, "a~b"),
                        "c d", new RenamePerformance(A, "c~d"),
                        "e f", new RenameSynth("e~f"),
                        "g h", new SetLabel(A, button, 0, "g~h"),
                        "i j", new RenameStored(place("1:1"), "i~j"))
                .forEach((name, intent) -> {
                    tab.ok(intent);
                    assertThat(tab.notice()).endsWith("cannot hold ~, so it reads '" + name + "'.");
                });
    }

    @Test
    void aFileOpensWithoutItsBarredControllerAndIsSavedAsItWas() throws IOException {
        Patch voice = Sketch.voice();
        List<Controller> controllers = new ArrayList<>(voice.controllers());
        controllers.add(new Controller(64, PITCH));
        Path odd = dir.resolve("Odd.pch2");
        G2Files.write(voice.withControllers(controllers), odd, false);
        tab.ok(new OpenFile(Slot.A, odd.toString()));
        assertThat(tab.notice()).contains("opened without the reserved MIDI controller 64");
        assertThat(rig.patch().controllers()).containsExactlyInAnyOrderElementsOf(voice.controllers());
        tab.ok(saveAs(file("Copy.pch2")));
        assertThat(dir.resolve("Copy.pch2")).hasSameBinaryContentAs(odd);
    }
}
