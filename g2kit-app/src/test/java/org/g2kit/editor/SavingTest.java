package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.editor.api.BankIntent.BackUp;
import org.g2kit.editor.api.BankIntent.RestoreBackup;
import org.g2kit.editor.api.EditorIntent.Quit;
import org.g2kit.editor.api.FileIntent.BrowseBeside;
import org.g2kit.editor.api.FileIntent.MakeFolder;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.FileIntent.NewPerformance;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.FileIntent.OpenStartingPatch;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.api.FileIntent.SaveStartingPatch;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.g2kit.editor.api.PatchId;
import org.g2kit.editor.api.PatchIntent.TypeNotes;
import org.g2kit.editor.api.UndoIntent;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.format.G2Files;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class SavingTest extends OnARig {
    private Patch read(String name) throws IOException {
        return (Patch) G2Files.read(dir.resolve(name)).document();
    }

    @Test
    void quitAndOpenNameTheUnsavedWorkAndOfferToSaveIt() {
        tab.ok(cutoff(10));
        for (Intent intent : List.of(new Quit(), new NewPatch(Slot.A), new NewPerformance())) {
            JsonNode asked = tab.question(intent);
            assertThat(asked.path("question").asText()).contains("slot A 'Voice'");
            assertThat(asked.path("unsaved").toString()).isEqualTo("[{\"slot\":\"A\",\"kind\":\"patch\"}]");
        }
        tab.ok(saveAs(file("Mine.pch2")));
        tab.ok(new Quit());
    }

    @Test
    void saveOverwritesAFileOfTheLibraryOnlyWhenToldTo() throws IOException {
        G2Files.write(
                Sketch.voice(),
                Files.createDirectories(dir.resolve("patches/deep")).resolve("Old.pch2"),
                false);
        tab.ok(new AddLibraryFolder(file("patches")));
        tab.ok(new OpenFile(Slot.A, file("patches/deep/Old.pch2")));
        tab.ok(cutoff(10));
        assertThat(tab.answer(SAVE, "").asBoolean())
                .as("the tab is to ask for another file")
                .isFalse();
        assertThat(read("patches/deep/Old.pch2").value(CUTOFF, Variation.FIRST)).isEqualTo(64);

        assertThat(tab.answer(SAVE, "/other").asBoolean()).isTrue();
        tab.ok(cutoff(11));
        tab.ok(SAVE);
        assertThat(read("patches/deep/Old.pch2").value(CUTOFF, Variation.FIRST)).isEqualTo(11);
    }

    @Test
    void notesThatAreBeingTypedAreUnsavedWorkAndComeBackAfterARestart() throws IOException {
        tab.ok(new TypeNotes(A, "Half a thou"));
        assertThat(rig.patch().notes()).isEqualTo(Sketch.voice().notes());
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isTrue();
        restart();
        assertThat(tab.at("performance/slots/0/typedNotes").asText()).isEqualTo("Half a thou");
        tab.ok(saveAs(file("Mine.pch2")));
        assertThat(read("Mine.pch2").notes()).isEqualTo(rig.patch().notes()).isEqualTo("Half a thou");
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isFalse();
    }

    @Test
    void notesThatAreBeingTypedOutliveALoadOnThePanel() {
        tab.ok(new TypeNotes(A, "Mine"));
        rig.g2.panel().load(Address.A, Patch.empty("Other"));
        tab.until(() -> tab.at("conflict").isObject());
        assertThat(tab.at("performance/slots/0").has("typedNotes")).isFalse();
        tab.ok(new ResolveConflict(UndoIntent.Side.MINE));
        assertThat(tab.at("performance/slots/0/typedNotes").asText()).isEqualTo("Mine");
    }

    @Test
    void theLastFiveFilesAreRememberedAcrossARestart() throws IOException {
        for (int i = 1; i <= 6; i++) {
            tab.ok(saveAs(file(i + ".pch2")));
        }
        tab.ok(new OpenFile(Slot.B, file("4.pch2")));
        restart();
        assertThat(texts(tab.at("recentFiles")))
                .isEqualTo(Stream.of(4, 6, 5, 3, 2).map(i -> file(i + ".pch2")).toList());
    }

    @Test
    void aStartingPatchOpensWithoutAFileAndIsNotReplacedUnasked() {
        assertThat(tab.error(new OpenStartingPatch(Slot.B, 2))).contains("no starting patch 2 yet");
        tab.ok(new SaveStartingPatch(A, 2));
        tab.ok(cutoff(10));
        assertThat(tab.agree(new SaveStartingPatch(A, 2))).contains("overwrites your starting patch 2");
        tab.ok(new OpenStartingPatch(Slot.B, 2));
        assertThat(rig.g2.performance().patch(Slot.B).value(CUTOFF, Variation.FIRST))
                .isEqualTo(10);
        assertThat(tab.ok(new Save(new PatchId(Slot.B, null), Kind.PATCH, null)).asBoolean())
                .isFalse();
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean())
                .as("slot A still has no file")
                .isTrue();
    }

    @Test
    void aPlainSaveIsForThePerformanceThatIsOpenUnlessThePatchHasItsOwnFile() {
        tab.ok(new NewPerformance());
        assertThat(rig.g2.performance().name()).isEqualTo("Empty perf");
        assertThat(tab.at("performance/slots/0/savedAs").asText()).isEqualTo("patch");
        tab.ok(new Save(A, Kind.PERFORMANCE, file("Set.prf2")));
        tab.ok(saveAs(file("Own.pch2")));
        assertThat(tab.at("performance/slots").findValuesAsText("savedAs"))
                .containsExactly("patch", "performance", "performance", "performance");
    }

    @Test
    void thePickerMakesFoldersAndStartsBesideAFileWhileItsFolderIsThere() {
        assertThat(tab.ok(new MakeFolder(file("a/b"))).path("exists").asBoolean())
                .isTrue();
        tab.ok(saveAs(file("a/Last.pch2")));
        assertThat(tab.ok(new BrowseBeside(file("a/b/Own.pch2"))).path("path").asText())
                .isEqualTo(file("a/b"));
        assertThat(tab.ok(new BrowseBeside(file("gone/Own.pch2"))).path("path").asText())
                .isEqualTo(file("a"));
        assertThat(tab.error(new MakeFolder(file("a/Last.pch2/c")))).contains("cannot be made");
    }

    @Test
    void undoingAnOpenAfterSaveAsFindsNoWorkOfThePanel() {
        tab.ok(saveAs(file("First.pch2")));
        tab.ok(new OpenFile(Slot.A, file("First.pch2")));
        tab.ok(cutoff(3));
        tab.ok(saveAs(file("Second.pch2")));
        tab.ok(UNDO);
        tab.ok(UNDO);
        assertThat(tab.notice()).doesNotContain("panel");
    }

    @Test
    void aRestoreNamesTheUnsavedWorkAndOffersToSaveIt() throws IOException {
        tab.ok(new BackUp(file("backups")));
        tab.ok(cutoff(3));
        JsonNode question = tab.question(new RestoreBackup(onlyBackup().toString()));
        assertThat(question.path("question").asText()).contains("unsaved changes in slot A 'Voice'");
        assertThat(question.path("unsaved").findValuesAsText("slot")).containsExactly("A");
    }
}
