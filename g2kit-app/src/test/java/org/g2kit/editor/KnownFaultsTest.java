package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.AssignmentIntent.AssignKnob;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.ModuleIntent.DeleteModules;
import org.g2kit.editor.api.ModuleIntent.MoveModules;
import org.g2kit.editor.api.ModuleIntent.RenameModule;
import org.g2kit.editor.api.MorphIntent.AssignMorph;
import org.g2kit.editor.api.PatchIntent.RenamePatch;
import org.g2kit.editor.api.PatchIntent.SetNotes;
import org.g2kit.editor.api.SynthIntent.ChangeSetting;
import org.g2kit.editor.api.ValueIntent.SetLabel;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes that G2 editors are prone to. */
class KnownFaultsTest extends OnARig {
    private static Patch crowded(String type, int count) {
        Sketch sketch = Sketch.named("Crowded");
        for (int i = 0; i < count; i++) {
            sketch.add(Area.VOICE, type, i / 10, i % 10 * 12);
        }
        return sketch.patch();
    }

    private void open(Document document, String name) throws IOException {
        G2Files.write(document, dir.resolve(name), true);
        tab.ok(new OpenFile(Slot.A, file(name)));
    }

    @Test
    void aPerformanceOver32KilobytesGoesSlotBySlot() throws IOException {
        Patch patch = crowded("SeqNote", 30);
        Performance large = Sketch.performance().withPatches(List.of(patch, patch, patch, patch));
        assertThat(G2Files.body(large).length).isGreaterThan(RequestMessage.MAX_FRAME);
        open(large, "Stage.prf2");
        assertThat(Differences.between(large, rig.g2.performance())).isEmpty();
        tab.ok(UNDO);
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
    }

    @Test
    void a128thModuleIsRefused() throws IOException {
        open(crowded("Invert", 127), "Crowded.pch2");
        assertThat(tab.error(add("LfoA", 20, 0))).contains("at most 127");
        assertThat(rig.patch().voice().modules()).hasSize(127);
    }

    @Test
    void aModuleWithAssignmentsComesBackFromUnderItsSuccessor() {
        tab.ok(new AssignKnob(A, CUTOFF, 5, true));
        Performance before = rig.g2.performance();
        tab.ok(new DeleteModules(A, modules(2)));
        assertThat(tab.ok(add("LfoA", 0, 5)).get(0).asInt()).isEqualTo(2);
        assertThat(rig.patch().knobs()).isEmpty();
        assertThat(rig.patch().morphs().in(Variation.FIRST)).isEmpty();
        assertThat(rig.patch().controllers()).isEqualTo(Patch.FIXED_CONTROLLERS);
        assertThat(rig.g2.performance().globalKnobs()).isEmpty();
        tab.ok(UNDO);
        tab.ok(UNDO);
        assertThat(Differences.between(before, rig.g2.performance())).isEmpty();
    }

    @Test
    void smallChangesChangeNothingElse() {
        int mixer = tab.ok(add("Mix4-1C", 1, 0)).get(0).asInt();
        int button = new Sketch(rig.patch()).param("Mix4-1C1.On2").param();
        tab.ok(new SetLabel(A, param(mixer, button + 1), 0, "Kept"));
        Patch before = rig.patch();
        SynthSettings settings = rig.g2.settings();
        tab.ok(new SetLabel(A, param(mixer, button), 0, "Bass"));
        assertThat(rig.differencesFrom(before)).singleElement().asString().contains("Bass");
        tab.ok(new AssignMorph(A, CUTOFF, 3, List.of()));
        assertThat(rig.patch().morphs().in(Variation.FIRST))
                .containsExactly(new Morph(CUTOFF, 0, 40), new Morph(CUTOFF, 3, 127));
        tab.ok(new ChangeSetting(SynthSettings.Setting.CHANNEL_B, 9));
        assertThat(rig.g2.settings()).isEqualTo(settings.with(SynthSettings.Setting.CHANNEL_B, 9));
        for (int i = 0; i < 3; i++) {
            tab.ok(UNDO);
        }
        assertThat(rig.differencesFrom(before)).isEmpty();
        assertThat(rig.g2.settings()).isEqualTo(settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Fifteen letters", "Sixteen letters!", "a.b", "\"it's\"", "../up"})
    void namesSurviveTheSynthAndItsMemory(String name) throws IOException {
        tab.ok(new RenamePatch(A, name));
        tab.ok(new RenameModule(A, Area.VOICE, 1, name));
        tab.ok(new StoreAt(A, place("2:3")));
        tab.ok(new NewPatch(Slot.A));
        tab.ok(new LoadStored(Slot.A, place("2:3")));
        assertThat(tab.at("patch/name").asText())
                .isEqualTo(name)
                .isEqualTo(rig.patch().name());
        assertThat(tab.at("module:voice:1/name").asText()).isEqualTo(name);
    }

    @Test
    void typedNamesAreFittedAndStoredOnesAreKept() {
        assertThat(tab.error(new RenamePatch(A, "Seventeen letters"))).contains("16 characters");
        tab.ok(new RenamePatch(A, "Café"));
        assertThat(rig.patch().name()).isEqualTo("Caf ");
        tab.ok(UNDO);
        rig.g2.panel().load(Address.of(Slot.A), Sketch.voice().withName("é\u0001"));
        tab.until("patch/name", "é\u0001");
        tab.ok(cutoff(1));
        tab.ok(new RenamePatch(A, "é\u0001"));
        assertThat(rig.patch().name()).isEqualTo("é\u0001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A name that is far too long for a G2", "Орган", "音色"})
    void aFileKeepsItsNameWhereTheSynthCannot(String name) throws IOException {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                java.nio.charset.Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(name));
        open(Sketch.voice(), name + ".pch2");
        assertThat(rig.patch().name()).matches("[ -~]{1,16}");
        tab.ok(cutoff(1));
        assertThat(tab.ok(SAVE).asBoolean()).isTrue();
        assertThat(G2Files.read(dir.resolve(name + ".pch2"))
                        .document()
                        .patches()
                        .get(0)
                        .value(new ParamRef(Area.VOICE, 2, 0), Variation.FIRST))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\n", "\r\n"})
    void notesKeepTheirKindOfLineBreakUpTo1024Bytes(String lineBreak) throws IOException {
        open(Sketch.voice().withNotes("a" + lineBreak + "b"), "Notes.pch2");
        for (int size = 1023; size <= 1024; size++) {
            tab.ok(new SetNotes(A, "a\n" + "x".repeat(size - 1 - lineBreak.length())));
            assertThat(rig.patch().notes()).hasSize(size).startsWith("a" + lineBreak + "x");
        }
        assertThat(tab.error(new SetNotes(A, "a\n" + "x".repeat(1024 - lineBreak.length()))))
                .contains("1,024");
        assertThat(rig.patch().notes()).hasSize(1024);
    }

    @Test
    void aDropAtTheBottomOfTheGridPushesNothingOffIt() {
        tab.ok(add("OscB", 1, 126));
        Patch before = rig.patch();
        assertThat(tab.error(new MoveModules(A, modules(1), 1, 124))).contains("no room");
        assertThat(tab.error(add("OscB", 1, 127))).contains("no room");
        assertThat(rig.patch()).isEqualTo(before);
    }

    @Test
    void undoLeavesWhatWasTurnedOnThePanelSince() {
        tab.ok(cutoff(10));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(new ParamRef(Area.VOICE, 1, 0), 76, Variation.FIRST));
        tab.until("module:voice:1/params/0/value", 76);
        tab.ok(UNDO);
        assertThat(List.of(rig.value("FltNord1.Freq"), rig.value("OscB1.Coarse")))
                .containsExactly(64, 76);
    }
}
