package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.cli.PatchFiles;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.CableIntent.DeleteUnusedCables;
import org.g2kit.editor.api.FileIntent.OpenExample;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.ModuleIntent.DeleteModules;
import org.g2kit.editor.api.ModuleIntent.DuplicateModules;
import org.g2kit.editor.api.PatchIntent.DropNotesLeftOut;
import org.g2kit.editor.api.PatchIntent.SelectVariation;
import org.g2kit.editor.api.PatchIntent.SetNotes;
import org.g2kit.editor.api.PatchIntent.SetVoices;
import org.g2kit.editor.api.SynthIntent.UseSynth;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.UndoIntent.Side;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Document;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Patches that a G2 cannot be sent as they are. */
class RealPatchesTest extends OnARig {
    private static final String END = "and so on";
    private static final Patch WORDY = Sketch.voice().withNotes("x".repeat(1024) + END);

    private void open(Document document, String name) throws IOException {
        G2Files.write(document, dir.resolve(name), false);
        tab.ok(new OpenFile(Slot.A, file(name)));
    }

    private List<Patch> saved(String name) throws IOException {
        return G2Files.read(dir.resolve(name)).document().patches();
    }

    @Test
    void longNotesAreCutForTheSynthAndStayInTheFile() throws IOException {
        open(WORDY, "Wordy.pch2");
        assertThat(tab.notice()).contains("1,024");
        assertThat(rig.patch().notes()).hasSize(1024);
        tab.ok(cutoff(10));
        restart();
        tab.ok(SAVE);
        assertThat(saved("Wordy.pch2").get(0).notes()).isEqualTo(WORDY.notes());
        for (String start : List.of("First, ", "Second, ")) {
            tab.ok(new SetNotes(A, start));
            tab.ok(SAVE);
            assertThat(saved("Wordy.pch2").get(0).notes()).isEqualTo(start + END);
        }
    }

    @Test
    void theyStayWithTheirPatchInAPerformance() throws IOException {
        open(Performance.empty("").withPatch(Slot.A, WORDY).withPatch(Slot.B, WORDY), "Both.prf2");
        tab.ok(new OpenExample(Slot.B, "Acid line"));
        tab.ok(new StoreAt(A, place("1:1")));
        tab.ok(new Save(A, Kind.PERFORMANCE, null));
        assertThat(saved("Both.prf2"))
                .extracting(patch -> patch.notes().endsWith(END))
                .containsExactly(true, false, false, false);
        tab.ok(saveAs(file("One.pch2")));
        assertThat(saved("One.pch2").get(0).notes()).isEqualTo(WORDY.notes());
    }

    static Stream<Arguments> unfit() {
        Patch voice = Sketch.voice();
        PatchModule fxIn = PatchModule.of(Catalog.moduleType("Fx-In").orElseThrow(), 9, "In", 2, 0);
        PatchModule lfo = PatchModule.of(Catalog.moduleType("LfoA").orElseThrow(), 200, "Lfo", 2, 0);
        List<Cable> cables = new ArrayList<>(voice.voice().cables());
        cables.add(new Cable(Jack.output(1, 0), Jack.input(77, 0), CableColor.RED));
        Sketch large = new Sketch(voice);
        IntStream.range(0, 110).forEach(i -> large.add("SeqVal"));
        return Stream.of(
                Arguments.of(voice.withModule(Area.VOICE, fxIn), new DeleteModules(A, modules(9))),
                Arguments.of(voice.withModule(Area.VOICE, lfo), new DeleteModules(A, modules(200))),
                Arguments.of(voice.withArea(Area.VOICE, voice.voice().withCables(cables)), new DeleteUnusedCables(A)),
                Arguments.of(
                        voice.withDescription(voice.description().withVoices(40, VoiceMode.POLY)), new SetVoices(A, 8)),
                Arguments.of(
                        voice.withDescription(voice.description().withVariation(new Variation(20))),
                        new SelectVariation(A, Variation.FIRST)),
                Arguments.of(
                        large.patch(),
                        new DeleteModules(A, modules(IntStream.range(5, 100).toArray()))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("unfit")
    void oneThatCannotBeSentIsMendedOnAVirtualG2(Patch unfit, Intent mending) throws IOException {
        open(unfit, "Unfit.pch2");
        assertThat(tab.notice()).contains("so that you can mend it");
        assertThat(List.of(
                        tab.at("synth/role").asText(),
                        tab.at("patch/name").asText(),
                        rig.patch().name()))
                .containsExactly("virtual", "Unfit", "Voice");
        assertThat(tab.at("warnings").toString())
                .containsPattern("only works|index 200|does not exist|40 voices|no such variation|32,768");
        tab.ok(mending);
        tab.ok(SAVE);
        tab.ok(new UseSynth("First G2"));
        tab.until("synth/role", "real");
        tab.ok(new ResolveConflict(Side.MINE));
        assertThat(tab.at("synth/role").asText()).isEqualTo("real");
        assertThat(rig.patch().name()).isEqualTo("Unfit");
    }

    @Test
    void mendingCanBeUndoneAndSoCanTheOpening() throws IOException {
        open((Patch) unfit().findFirst().orElseThrow().get()[0], "Unfit.pch2");
        tab.ok(new DeleteModules(A, modules(9)));
        tab.ok(UNDO);
        assertThat(tab.at("module:voice:9").isObject()).isTrue();
        tab.ok(UNDO);
        assertThat(tab.at("patch/name").asText()).isEqualTo("Voice");
        tab.ok(REDO);
        assertThat(tab.at("patch/name").asText()).isEqualTo("Unfit");
    }

    @Test
    void morphsThatAPasteHasNoRoomForAreMentioned() throws IOException {
        Sketch sketch = Sketch.named("Morphs").add("SeqNote");
        IntStream.range(0, 32)
                .forEach(i -> sketch.edit(
                        new Edit.SetMorph(new Morph(new ParamRef(Area.VOICE, 1, i / 2), i % 2, 1), Variation.FIRST)));
        open(sketch.patch(), "Morphs.pch2");
        tab.ok(new DuplicateModules(A, modules(1), at(1, 0)));
        assertThat(tab.notice()).contains("14 morph assignments");
        tab.ok(UNDO);
        assertThat(rig.differencesFrom(sketch.patch())).isEmpty();
    }

    @Test
    void everyRealPatchOpensOnTheG2() throws IOException {
        List<Path> files = new ArrayList<>(PatchFiles.in(Shared.path("sound/patches")));
        files.addAll(
                List.of(Shared.path("faults/files/many-morphs.pch2"), Shared.path("faults/files/two-k-notes.pch2")));
        assertThat(files).hasSizeGreaterThan(160);
        for (Path file : files) {
            tab.ok(new OpenFile(Slot.A, file.toString()));
            assertThat(tab.at("synth/role").asText())
                    .as("%s: %s", file, tab.notice())
                    .isEqualTo("real");
        }
    }

    @Test
    void unsavedWorkThatStayedOnTheG2IsStillUnsavedAfterMending() throws IOException {
        tab.ok(cutoff(10));
        G2Files.write((Patch) unfit().findFirst().orElseThrow().get()[0], dir.resolve("Unfit.pch2"), false);
        tab.agree(new OpenFile(Slot.A, file("Unfit.pch2")));
        assertThat(tab.error(new StoreAt(A, place("1:1")))).contains("to mend a patch");
        tab.ok(new UseSynth("First G2"));
        tab.until("synth/role", "real");
        tab.ok(new ResolveConflict(Side.SYNTH));
        assertThat(tab.at("patch/name").asText()).isEqualTo("Voice");
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isTrue();
    }

    @Test
    void theEndOfLongNotesIsShownAndCanBeDropped() throws IOException {
        open(Performance.empty("").withPatch(Slot.A, WORDY), "One.prf2");
        assertThat(tab.at("performance/slots/0/notesLeftOut").asText()).isEqualTo(END);
        tab.agree(new DropNotesLeftOut(A));
        tab.ok(new Save(A, Kind.PERFORMANCE, null));
        assertThat(saved("One.prf2").get(0).notes()).hasSize(1024);
    }

    @Test
    void typographicMarksInNotesBecomePlainOnes() {
        tab.ok(new SetNotes(A, "It\u2019s \u201Cwarm\u201D\u2026 caf\u00E9"));
        assertThat(rig.patch().notes()).isEqualTo("It's \"warm\"... caf\u00E9");
        assertThat(tab.notice()).contains("\u2019 became '");
    }
}
