package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.edit.Differences;
import org.g2kit.editor.api.BankIntent.ClearStored;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.MoveStored;
import org.g2kit.editor.api.BankIntent.RenameStored;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.FileIntent.OpenExample;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.api.ModuleIntent.DeleteModules;
import org.g2kit.editor.api.PatchId;
import org.g2kit.editor.api.PatchIntent.RenamePatch;
import org.g2kit.editor.api.PerformanceIntent.ToggleClock;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.UndoIntent.Side;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request.Change;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends OnARig {
    private static final Patch OTHER = Sketch.named("Other").add("LfoA").patch();

    private void untilConflict() {
        tab.until(() -> tab.at("conflict").isObject());
    }

    @Test
    void editingGoesOnWhileUnpluggedAndTheUserChoosesOnReturn() {
        tab.ok(cutoff(10));
        rig.plug(false);
        tab.until("synth/role", "stand_in");
        tab.ok(cutoff(20));
        assertThat(tab.error(new StoreAt(A, place("1:1")))).contains("not connected");
        rig.plug(true);
        untilConflict();
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(10);
        assertThat(tab.error(cutoff(30))).contains("First choose");
        tab.ok(new ResolveConflict(Side.MINE));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(20);
        tab.ok(UNDO);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(10);
    }

    @Test
    void aSynthThatComesBackUnchangedAsksNothing() {
        tab.ok(cutoff(10));
        rig.plug(false);
        tab.until("synth/role", "stand_in");
        rig.plug(true);
        tab.until("synth/role", "real");
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isTrue();
        tab.ok(UNDO);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
    }

    @Test
    void aPatchLoadedOnThePanelGetsNeitherTheFileNorTheHistory() throws IOException {
        tab.ok(cutoff(10));
        tab.ok(saveAs(file("Mine.pch2")));
        int generation = tab.at("performance/slots/0/generation").asInt();
        rig.g2.panel().load(Address.of(Slot.A), Sketch.voice().withName("Other"));
        tab.until("patch/name", "Other");
        assertThat(tab.at("history")).isEmpty();
        assertThat(tab.ok(SAVE).asBoolean())
                .as("saved without asking for a name")
                .isFalse();
        assertThat(tab.error(new SetValue(new PatchId(Slot.A, generation), CUTOFF, 1, List.of(), null)))
                .contains("another patch");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
    }

    @Test
    void whatIsAskedDuringALoadIsDoneUnlessItMeantThePatchBefore() {
        tab.ok(new StoreAt(A, place("1:1")));
        int before = tab.at("performance/slots/0/generation").asInt();
        tab.ok(new OpenExample(Slot.A, "Acid line"));
        assertThat(tab.error(new StoreAt(new PatchId(Slot.A, before), place("1:2"))))
                .contains("another patch");
        assertThat(tab.error(new Save(new PatchId(Slot.A, before), Kind.PATCH, file("Mine.pch2"))))
                .contains("another patch");

        tab.ok(new RenameStored(place("1:1"), "Kept"));
        tab.ok(new MoveStored(place("1:1"), place("1:5")));
        tab.ok(new LoadStored(Slot.A, place("1:5")));
        assertThat(rig.patch().name()).isEqualTo("Kept");
        assertThat(tab.agree(new ClearStored(place("1:5")))).contains("'Kept'");
        tab.ok(new ToggleClock());
        assertThat(rig.g2.performance().settings().clockRunning()).isTrue();

        tab.ok(cutoff(10));
        assertThat(tab.agree(new NewPatch(Slot.A))).contains("unsaved changes");
    }

    @Test
    void theSideThatLosesIsKeptAsAFile() throws IOException {
        tab.ok(cutoff(10));
        Patch mine = rig.patch();
        rig.g2.panel().load(Address.of(Slot.A), OTHER);
        untilConflict();
        tab.ok(new ResolveConflict(Side.SYNTH));
        assertThat(rig.patch().name()).isEqualTo("Other");
        assertThat(safetyCopies())
                .singleElement()
                .satisfies(copy -> assertThat(Differences.between(mine, copy)).isEmpty());
    }

    @Test
    void anUndecidedChoiceSurvivesARestart() throws IOException {
        tab.ok(cutoff(10));
        rig.g2.panel().load(Address.of(Slot.A), OTHER);
        untilConflict();
        restart();
        untilConflict();
        tab.ok(new ResolveConflict(Side.MINE));
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(10);
    }

    @Test
    void aDamagedRecoveryFileIsSetAside() throws IOException {
        rig.editor.close();
        Files.writeString(rig.home.editor().resolve("recovery.json"), "{\"format\":3}");
        tab = new Client(rig.start().editor.url());
        tab.until(() -> tab.notice().contains("from a later g2kit"));
        try (Stream<Path> files = Files.list(rig.home.editor())) {
            assertThat(files.filter(each -> each.toString().contains("unreadable")))
                    .singleElement()
                    .satisfies(aside -> assertThat(aside).hasContent("{\"format\":3}"));
        }
    }

    @Test
    void aRefusalThatWipesTheSlotIsExplainedAndTheWorkComesBack() {
        tab.ok(cutoff(10));
        Patch mine = rig.patch();
        rig.g2.faults(Faults.once(Fault.REFUSE_AND_WIPE, Change.class::isInstance));
        int refused = tab.send(add("LfoA", 1, 0));
        int behind = tab.send(new DeleteModules(A, modules(1)));
        assertThat(tab.reply(refused).path("error").asText()).contains("refused");
        assertThat(tab.reply(behind).has("error")).isTrue();
        untilConflict();
        tab.ok(new ResolveConflict(Side.MINE));
        assertThat(rig.differencesFrom(mine)).isEmpty();
    }

    @Test
    void openingOverUnsavedWorkAsksAndCanBeUndone() {
        tab.ok(cutoff(10));
        assertThat(tab.agree(new OpenExample(Slot.A, "Acid line"))).contains("slot A 'Voice'");
        assertThat(rig.patch().name()).isEqualTo("Acid line");
        tab.ok(UNDO);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(10);
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isTrue();
    }

    @Test
    void aSaveThatFailsLeavesTheWorkUnsaved() throws IOException {
        tab.ok(cutoff(10));
        Files.writeString(dir.resolve("in the way"), "");
        assertThat(tab.error(saveAs(file("in the way/Mine.pch2")))).contains("Mine.pch2");
        assertThat(tab.at("performance/slots/0/unsaved").asBoolean()).isTrue();
        assertThat(rig.patch().name()).isEqualTo("Voice");
    }

    @Test
    void savingAsksBeforeItOverwritesAnothersFile() throws IOException {
        Path path = dir.resolve("Mine.pch2");
        G2Files.write(OTHER, path, false);
        assertThat(tab.agree(saveAs(path.toString()))).contains("overwrites the file");
        Files.setLastModifiedTime(path, java.nio.file.attribute.FileTime.fromMillis(0));
        assertThat(tab.agree(SAVE)).contains("Another program");
    }

    @Test
    void openingAndSavingChangesNoByteOfAStandardFile() throws IOException {
        int standard = 0;
        for (Path original : Shared.corpusFiles()) {
            byte[] bytes = Files.readAllBytes(original);
            Document document = G2Files.read(original).document();
            if (!document.stamp().isOld() && Arrays.equals(G2Files.toBytes(document), bytes)) {
                Path copy = Files.write(dir.resolve(original.getFileName().toString()), bytes);
                tab.ok(new OpenFile(Slot.A, copy.toString()));
                Files.delete(copy);
                assertThat(tab.ok(new Save(A, document.kind(), null)).asBoolean())
                        .isTrue();
                assertThat(copy).hasBinaryContent(bytes);
                standard++;
            }
        }
        assertThat(standard).isGreaterThan(40);
    }

    @Test
    void aG2ThatIsPluggedInLaterIsNotOverwrittenUnasked() throws IOException {
        rig.plug(false);
        restart();
        tab.until("synth/role", "virtual");
        tab.ok(new RenamePatch(A, "Sketched"));
        rig.plug(true);
        untilConflict();
        assertThat(rig.patch().name()).isEqualTo("Voice");
        tab.ok(new ResolveConflict(Side.MINE));
        assertThat(rig.patch().name()).isEqualTo("Sketched");
        assertThat(safetyCopies()).extracting(Document::name).containsExactly("Voice");
    }
}
