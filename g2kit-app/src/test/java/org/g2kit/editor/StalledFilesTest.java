package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.AssignmentIntent.ShowPage;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.EditorIntent.Quit;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.FileIntent.OpenExample;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.PatchId;
import org.g2kit.editor.api.PerformanceIntent.ToggleClock;
import org.g2kit.editor.api.SynthIntent.ChangeSetting;
import org.g2kit.editor.api.SynthIntent.PlayNote;
import org.g2kit.format.G2Files;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.support.Problems;
import org.g2kit.support.SharedLock;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Files that do not answer: a named pipe for one that is read, and the history's lock for those that are written. */
class StalledFilesTest extends OnARig {
    private static final Patch LFO = Sketch.named("Lfo").add("LfoA").patch();

    private Path pipe() throws IOException, InterruptedException {
        Path pipe = dir.resolve("Slow.pch2");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        return pipe;
    }

    private <T> T whileTheHistoryIsLocked(Problems.FileWork<T> work) throws IOException {
        return SharedLock.holding(rig.home.safetyCopies().resolve("history/lock"), work);
    }

    private int savedCutoff(String name) throws IOException {
        return G2Files.read(dir.resolve(name)).document().patches().get(0).value(CUTOFF, Variation.FIRST);
    }

    private boolean isUnsaved() {
        return tab.at("performance/slots/0/unsaved").asBoolean();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileThatStallsHoldsUpNeitherKnobsNorOtherFilesNorQuitting() throws Exception {
        Path pipe = pipe();
        tab.send(new OpenFile(Slot.B, pipe.toString()));
        // This returns once the editor has begun to read.
        try (OutputStream silent = Files.newOutputStream(pipe)) {
            silent.write('V');
            tab.ok(cutoff(99));
            tab.ok(saveAs(file("Mine.pch2")));
            tab.ok(new OpenExample(Slot.C, "Acid line"));
            tab.ok(new Quit());
            rig.editor.awaitQuit();
            rig.editor.close();
            assertThat(savedCutoff("Mine.pch2")).isEqualTo(99);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void oneThatArrivesLateDoesNotReplaceWhatWasOpenedAfterIt() throws Exception {
        Path pipe = pipe();
        int slow = tab.send(new OpenFile(Slot.A, pipe.toString()));
        try (OutputStream late = Files.newOutputStream(pipe)) {
            tab.ok(new OpenExample(Slot.A, "Acid line"));
            late.write(G2Files.toBytes(LFO));
        }
        assertThat(tab.reply(slow).path("error").asText()).contains("'Slow' was not opened");
        assertThat(rig.patch().name()).isEqualTo("Acid line");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void orWhatWasEditedMeanwhileWithoutAQuestion() throws Exception {
        Path pipe = pipe();
        int slow = tab.send(new OpenFile(Slot.A, pipe.toString()));
        try (OutputStream late = Files.newOutputStream(pipe)) {
            tab.ok(cutoff(99));
            late.write(G2Files.toBytes(LFO));
        }
        assertThat(tab.reply(slow).path("question").asText()).contains("unsaved changes");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(99);
    }

    @Test
    void whatIsEditedWhileASaveIsWrittenStaysUnsaved() throws IOException {
        tab.ok(saveAs(file("Mine.pch2")));
        tab.ok(cutoff(10));
        int save = whileTheHistoryIsLocked(() -> {
            int id = tab.send(SAVE);
            tab.ok(cutoff(20));
            tab.until("tasks/0/what", "Still saving");
            return id;
        });
        tab.ok(save);
        tab.until(() -> tab.at("tasks").isEmpty());
        assertThat(savedCutoff("Mine.pch2")).isEqualTo(10);
        assertThat(isUnsaved()).isTrue();
    }

    @Test
    void savesOfOneFileKeepTheirOrderAndAskNothing() throws IOException {
        tab.ok(saveAs(file("Mine.pch2")));
        List<Integer> saves = whileTheHistoryIsLocked(() -> {
            List<Integer> ids = Stream.of(cutoff(8), SAVE, cutoff(9), SAVE, cutoff(10), SAVE, cutoff(20), SAVE)
                    .map(tab::send)
                    .toList();
            tab.ok(cutoff(30));
            return ids;
        });
        saves.forEach(tab::ok);
        assertThat(savedCutoff("Mine.pch2")).isEqualTo(20);
        tab.ok(UNDO);
        assertThat(isUnsaved()).isFalse();
        tab.ok(SAVE);
    }

    @Test
    void aSaveAfterASlowSaveAsGoesToTheNewFile() throws IOException {
        tab.ok(saveAs(file("Original.pch2")));
        G2Files.write(LFO, dir.resolve("Variant.pch2"), false);
        Intent saveAs = saveAs(file("Variant.pch2"));
        JsonNode question = tab.question(saveAs);
        List<Integer> saves = whileTheHistoryIsLocked(() -> {
            List<Integer> ids = List.of(tab.sendAgreeing(saveAs, question), tab.send(cutoff(10)), tab.send(SAVE));
            tab.ok(new ToggleClock());
            return ids;
        });
        saves.forEach(tab::ok);
        assertThat(List.of(savedCutoff("Original.pch2"), savedCutoff("Variant.pch2")))
                .containsExactly(64, 10);
        assertThat(tab.at("performance/slots/0/file").asText()).isEqualTo(file("Variant.pch2"));
        assertThat(isUnsaved()).isFalse();
    }

    /** Sends an intent that has to wait for the history, and returns its reply. */
    private JsonNode overtakenByAKnob(IntSupplier sending) throws IOException {
        return tab.reply(whileTheHistoryIsLocked(() -> {
            int id = sending.getAsInt();
            tab.ok(cutoff(20));
            return id;
        }));
    }

    @Test
    void aSlowStoreDoesNotTakeAlongWhatWasEditedAfterIt() throws IOException {
        Intent store = new StoreAt(A, place("1:1"));
        tab.ok(store);
        JsonNode question = tab.question(store);
        assertThat(overtakenByAKnob(() -> tab.sendAgreeing(store, question))
                        .path("error")
                        .asText())
                .contains("not stored");
        assertThat(rig.g2
                        .stored(place("1:1"))
                        .orElseThrow()
                        .document()
                        .patches()
                        .get(0)
                        .value(CUTOFF, Variation.FIRST))
                .isEqualTo(64);
    }

    @Test
    void norDoesItOverwriteWhatThePanelStoredMeanwhile() throws IOException {
        Intent store = new StoreAt(A, place("1:1"));
        tab.ok(store);
        rig.g2.panel().load(Address.B, LFO);
        tab.until("performance/slots/1/name", "Lfo");
        JsonNode question = tab.question(store);
        Turnstile reads = rig.hold(Request.ReadLocation.class);
        int slow = whileTheHistoryIsLocked(() -> {
            int id = tab.sendAgreeing(store, question);
            reads.awaitArrival();
            reads.close();
            tab.ok(new ToggleClock());
            rig.g2.panel().store(Address.B, place("1:1"));
            return id;
        });
        assertThat(tab.reply(slow).path("error").asText()).contains("has changed meanwhile");
        assertThat(rig.g2.stored(place("1:1")).orElseThrow().name()).isEqualTo("Lfo");
    }

    @Test
    void aSlowUndoDoesNotTakeBackTheEditThatOvertookIt() throws IOException {
        tab.ok(new ChangeSetting(SynthSettings.Setting.PERFORMANCE_MODE, 0));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(PITCH, 70, Variation.FIRST));
        tab.until("module:voice:1/params/0/value", 70);
        assertThat(overtakenByAKnob(() -> tab.send(UNDO)).path("error").asText())
                .contains("you have edited since");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(20);
    }

    @Test
    void aSlowSaveDoesNotTakeBackALaterSaveAs() throws IOException {
        tab.ok(saveAs(file("Mine.pch2")));
        tab.ok(cutoff(10));
        tab.ok(whileTheHistoryIsLocked(() -> {
            int id = tab.send(SAVE);
            tab.ok(saveAs(file("Elsewhere.pch2")));
            return id;
        }));
        assertThat(tab.at("performance/slots/0/file").asText()).isEqualTo(file("Elsewhere.pch2"));
        assertThat(rig.patch().name()).isEqualTo("Elsewhere");
    }

    @Test
    void norDoesItGiveItsFileToThePatchThatCameNext() throws IOException {
        tab.ok(saveAs(file("Mine.pch2")));
        tab.ok(whileTheHistoryIsLocked(() -> {
            int id = tab.send(SAVE);
            tab.ok(new ShowPage(A, 0, false));
            rig.g2.panel().load(Address.A, LFO);
            tab.until("patch/name", "Lfo");
            return id;
        }));
        assertThat(tab.ok(SAVE).asBoolean())
                .as("saved without asking for a name")
                .isFalse();
        assertThat(rig.patch().name()).isEqualTo("Lfo");
    }

    @Test
    void aStoreThatFailsAfterItsTabHasGoneIsToldToTheOthers() throws IOException {
        Intent store = new StoreAt(A, place("1:1"));
        tab.ok(store);
        whileTheHistoryIsLocked(() -> {
            Turnstile release;
            try (Client other = new Client(rig.editor.url())) {
                other.ok(new PlayNote(60, true));
                other.sendAgreeing(store, other.question(store));
                other.ok(cutoff(20));
                release = rig.hold(Request.PlayNote.class);
            }
            // The editor releases a tab's notes once it has seen it go.
            release.awaitArrival();
            release.close();
            return true;
        });
        tab.until(() -> tab.notice().contains("was not stored"));
    }

    @Test
    void aSaveJustBeforeTheEndIsFinished() throws IOException {
        tab.send(cutoff(10));
        tab.send(saveAs(file("Mine.pch2")));
        tab.flush();
        rig.editor.close();
        assertThat(savedCutoff("Mine.pch2")).isEqualTo(10);
    }

    @Test
    void whatIsEditedWhileTheSafetyCopyIsWrittenGetsAQuestionAndACopyOfItsOwn() throws IOException {
        tab.ok(cutoff(10));
        Intent open = new NewPatch(Slot.A);
        JsonNode question = tab.question(open);
        JsonNode again = overtakenByAKnob(() -> {
            // The editor reads the slot in the same job in which it chooses what to keep.
            try (Turnstile reading = rig.hold(Request.GetPart.class)) {
                int id = tab.sendAgreeing(open, question);
                reading.awaitArrival();
                return id;
            }
        });
        assertThat(again.path("question").asText()).contains("unsaved changes");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(20);
        tab.ok(tab.sendAgreeing(open, again));

        assertThat(rig.patch().voice().modules()).isEmpty();
        assertThat(safetyCopies())
                .map(copy -> copy.patches().get(0).value(CUTOFF, Variation.FIRST))
                .containsExactlyInAnyOrder(10, 20);
    }

    @Test
    void aStoreAndTheLoadThatFollowsItKeepTheirOrder() throws IOException {
        tab.ok(new OpenExample(Slot.B, "Acid line"));
        tab.ok(new StoreAt(new PatchId(Slot.B, null), place("1:1")));
        tab.ok(cutoff(10));
        Stream.of(new StoreAt(A, place("1:2")), new LoadStored(Slot.A, place("1:1")))
                .map(tab::send)
                .toList()
                .forEach(tab::ok);
        assertThat(rig.g2.stored(place("1:2")).orElseThrow().name()).isEqualTo("Voice");
        assertThat(rig.patch().name()).isEqualTo("Acid line");
    }
}
