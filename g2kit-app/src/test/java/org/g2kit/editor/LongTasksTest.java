package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.backup.BackupFolder;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.AssignmentIntent.ShowPage;
import org.g2kit.editor.api.BankIntent.BackUp;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.MoveStored;
import org.g2kit.editor.api.BankIntent.RenameStored;
import org.g2kit.editor.api.BankIntent.RestoreBackup;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.EditorIntent.CancelTask;
import org.g2kit.editor.api.EditorIntent.Quit;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.MorphIntent.SetMorphRange;
import org.g2kit.editor.api.SynthIntent.PlayNote;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.model.Document;
import org.g2kit.model.Morph;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.Test;

/** Backup and restore, with a synth that reads or writes a place only when the test lets it. */
class LongTasksTest extends OnARig {
    private static final int PLACES = 6;

    private void fillBank(String name) throws IOException {
        rig.g2.panel().load(Address.D, Sketch.voice().withName(name));
        for (int location = 1; location <= PLACES; location++) {
            rig.g2.panel().store(Address.D, place("1:" + location));
        }
        tab.until("performance/slots/3/name", name);
    }

    private List<String> bank() throws IOException {
        List<String> names = new ArrayList<>();
        for (int location = 1; location <= PLACES; location++) {
            names.add(rig.g2.stored(place("1:" + location)).orElseThrow().name());
        }
        return names;
    }

    private void cancel() {
        tab.ok(new CancelTask(tab.at("tasks/0/id").asInt()));
        assertThat(tab.at("tasks")).isEmpty();
    }

    /** The backup has "Old" in the bank and in slot D, and the synth then gets "New" there. */
    private Intent backUpAndChange() throws IOException {
        fillBank("Old");
        tab.ok(new BackUp(file("backups")));
        fillBank("New");
        return new RestoreBackup(onlyBackup().toString());
    }

    @Test
    void aKnobIsTurnedAndANoteReleasedDuringASlowBackupWhichIsThenCancelled() throws IOException {
        fillBank("Old");
        tab.ok(new PlayNote(60, true));
        Turnstile reads = rig.hold(ReadLocation.class);
        int backup = tab.send(new BackUp(file("backups")));
        reads.awaitArrival();

        int knob = tab.send(cutoff(99));
        int note = tab.send(new PlayNote(60, false));
        tab.flush();
        reads.passOne();
        tab.ok(knob);
        tab.ok(note);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(99);
        assertThat(rig.g2.heldNotes()).isEmpty();

        reads.awaitArrival();
        tab.until("tasks/0/done", 1);
        assertThat(tab.at("tasks/0/total").asInt()).isEqualTo(PLACES);
        cancel();
        reads.close();
        tab.ok(backup);
        tab.until(() -> tab.notice().contains("backup was cancelled"));
        assertThat(reads.furtherArrivals()).isZero();
        assertThat(dir.resolve("backups")).isEmptyDirectory();
        tab.ok(new StoreAt(A, place("2:1")));
    }

    @Test
    void duringABackupTheBanksCanBeLoadedFromButNotChanged() throws IOException {
        fillBank("Old");
        Turnstile reads = rig.hold(ReadLocation.class);
        int backup = tab.send(new BackUp(file("backups")));
        reads.awaitArrival();
        int load = tab.send(new LoadStored(Slot.B, place("1:2")));
        List<Integer> refused = Stream.of(
                        new MoveStored(place("1:6"), place("1:9")),
                        new StoreAt(A, place("2:1")),
                        new BackUp(file("backups")))
                .map(tab::send)
                .toList();
        try (Client late = new Client(rig.editor.url())) {
            assertThat(late.at("tasks/0/cancellable").asBoolean())
                    .as("a tab that opens now can cancel")
                    .isTrue();
        }
        tab.flush();
        reads.close();
        assertThat(refused)
                .map(id -> tab.reply(id).path("error").asText())
                .allMatch(error -> error.contains("a backup is under way"));
        tab.ok(load);
        tab.ok(backup);
        assertThat(rig.g2.performance().patch(Slot.B).name()).isEqualTo("Old");
        assertThat(BackupFolder.read(onlyBackup()).places()).hasSize(PLACES);
    }

    @Test
    void quittingDuringABackupAsksAndLeavesNoFolderBehind() throws IOException {
        fillBank("Old");
        Turnstile reads = rig.hold(ReadLocation.class);
        tab.send(new BackUp(file("backups")));
        reads.awaitArrival();
        assertThat(tab.agree(new Quit())).contains("quitting cancels it");
        assertThat(tab.at("tasks")).isEmpty();
        reads.close();
        rig.editor.close();
        assertThat(dir.resolve("backups")).isEmptyDirectory();
    }

    @Test
    void aBackupDoesNotGoOnWithTheSynthThatTakesThePlaceOfItsOwn() throws IOException {
        fillBank("Old");
        rig.g2.faults(Faults.once(Fault.UNPLUG_AFTER, ReadLocation.class::isInstance));
        assertThat(tab.error(new BackUp(file("backups")))).contains("connect");
        assertThat(dir.resolve("backups")).isEmptyDirectory();
        assertThat(tab.at("tasks")).isEmpty();
    }

    @Test
    void aCancelledRestoreLeavesEachPlaceWholeAndCanBeFinished() throws IOException {
        Intent restore = backUpAndChange();
        JsonNode question = tab.question(restore);
        Turnstile writes = rig.hold(WriteLocation.class);
        int running = tab.sendAgreeing(restore, question);
        writes.awaitArrival();
        writes.passOne();
        writes.awaitArrival();
        cancel();
        writes.close();
        tab.ok(running);
        tab.until(() -> tab.notice().contains("cancelled after 2 places"));
        assertThat(bank()).containsExactly("Old", "Old", "New", "New", "New", "New");
        assertThat(rig.g2.performance().patch(Slot.D).name()).isEqualTo("New");
        assertThat(safetyCopies()).extracting(Document::name).contains("New");

        assertThat(tab.agree(restore)).contains("2 places already right");
        assertThat(bank()).containsOnly("Old");
        assertThat(rig.g2.performance().patch(Slot.D).name()).isEqualTo("Old");
    }

    private JsonNode restoreWhileEditing(Intent restore) {
        JsonNode plan = tab.question(restore);
        Turnstile writes = rig.hold(WriteLocation.class);
        int running = tab.sendAgreeing(restore, plan);
        writes.awaitArrival();
        int knob = tab.send(cutoff(99));
        tab.flush();
        writes.close();
        tab.ok(knob);
        return tab.reply(running);
    }

    @Test
    void whatIsEditedDuringARestoreStaysUntilItIsRunAgain() throws IOException {
        Intent restore = backUpAndChange();
        assertThat(restoreWhileEditing(restore).path("error").asText())
                .contains("The banks are restored, but not", "You have been editing");

        assertThat(bank()).containsOnly("Old");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(99);

        assertThat(tab.agree(restore)).contains("replace the four slots");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(64);
        assertThat(safetyCopies()).anyMatch(copy -> copy.patches().get(0).value(CUTOFF, Variation.FIRST) == 99);
        tab.ok(UNDO);
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(99);
    }

    @Test
    void slotsThatThePlanDidNotNameKeepWhatIsEditedMeanwhile() throws IOException {
        fillBank("Old");
        tab.ok(new BackUp(file("backups")));
        tab.ok(new RenameStored(place("1:1"), "New"));
        assertThat(restoreWhileEditing(new RestoreBackup(onlyBackup().toString()))
                        .has("data"))
                .isTrue();
        assertThat(bank()).containsOnly("Old");
        assertThat(rig.value("FltNord1.Freq")).isEqualTo(99);
    }

    @Test
    void theMovesOfDragsThatPileUpAreSentOnceEach() {
        Turnstile pages = rig.hold(Request.ShowPage.class);
        List<Request> sent = rig.record(Request.Change.class);
        tab.send(new ShowPage(A, 1, false));
        pages.awaitArrival();
        List<Integer> moves = new ArrayList<>();
        for (int position = 1; position <= 30; position++) {
            moves.add(tab.send(new SetValue(A, CUTOFF, position, List.of(), "one finger")));
            moves.add(tab.send(new SetMorphRange(A, PITCH, 1, position, List.of(), "another")));
        }
        tab.flush();
        pages.close();
        moves.forEach(tab::ok);
        assertThat(sent)
                .containsExactly(
                        new Request.Change(new Edit.SetParam(CUTOFF, 30, Variation.FIRST)),
                        new Request.Change(new Edit.SetMorph(new Morph(PITCH, 1, 30), Variation.FIRST)));
    }
}
