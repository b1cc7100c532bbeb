package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.g2kit.editor.api.BankIntent.ClearStored;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.MoveStored;
import org.g2kit.editor.api.BankIntent.NextBankSteps;
import org.g2kit.editor.api.BankIntent.Placing;
import org.g2kit.editor.api.BankIntent.ReadBank;
import org.g2kit.editor.api.BankIntent.RenameStored;
import org.g2kit.editor.api.BankIntent.SeenPlace;
import org.g2kit.editor.api.BankIntent.SortBank;
import org.g2kit.editor.api.BankIntent.SortBy;
import org.g2kit.editor.api.BankIntent.SortStored;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.api.BankIntent.UndoBankStep;
import org.g2kit.editor.api.FileIntent.NewPatch;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.LibraryIntent.ListHistory;
import org.g2kit.editor.api.LibraryIntent.ListLoaded;
import org.g2kit.editor.api.LibraryIntent.PutBack;
import org.g2kit.editor.api.PatchIntent.SetCategory;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arranging what is in the banks already, and taking that back. */
class OrganiserIntentsTest extends OnARig {
    private static final Intent UNDO_STEP = new UndoBankStep(false);
    private static final Intent REDO_STEP = new UndoBankStep(true);

    private String bank(int number) {
        return Banks.of(rig.g2, number);
    }

    private static List<SeenPlace> seen(String places) {
        return Stream.of(places.split(" "))
                .map(each -> new SeenPlace(place(each), null))
                .toList();
    }

    private static Intent move(String places, String to, Placing placing) {
        return new MoveStored(seen(places), place(to), placing, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1:1         | 1:4 | OVER   | - B C A D E   | X Y
            1:1 1:3     | 2:3 | OVER   | - B - - D E   | X Y A C
            1:1         | 1:3 | SWAP   | C B A - D E   | X Y
            1:1 1:5     | 2:1 | SWAP   | X B C - Y E   | A D
            1:1 1:2     | 1:2 | SWAP   | C A B - D E   | X Y
            1:6         | 1:1 | BEFORE | E A B C D     | X Y
            1:1         | 1:3 | AFTER  | B C A - D E   | X Y
            1:2 1:6     | 2:2 | BEFORE | A - C - D     | X B E Y
            2:1 2:2     | 1:2 | BEFORE | A X Y B C D E | ''
            """)
    void aMoveThatLosesNothingDoesNotAskAndIsOneStep(
            String places, String to, Placing placing, String first, String second) throws IOException {
        Banks.fill(rig.g2, "1:1", "A B C - D E");
        Banks.fill(rig.g2, "2:1", "X Y");
        tab.ok(move(places, to, placing));
        assertThat(List.of(bank(1), bank(2))).containsExactly(first, second);
        tab.ok(UNDO_STEP);
        assertThat(List.of(bank(1), bank(2))).containsExactly("A B C - D E", "X Y");
        assertThat(tab.error(UNDO_STEP)).contains("no change of the banks to undo");
        tab.ok(REDO_STEP);
        assertThat(List.of(bank(1), bank(2))).containsExactly(first, second);
    }

    @Test
    void overwritingAndClearingNameEachLossAndCanBeUndone() throws IOException {
        Banks.fill(rig.g2, "1:1", "A B C D");
        assertThat(tab.agree(new MoveStored(seen("1:1 1:2"), place("1:3"), Placing.OVER, true)))
                .contains("overwrites 2 patches", "'C' at 1:3", "'D' at 1:4");
        assertThat(tab.agree(new ClearStored(seen("1:1 1:4")))).contains("clears 2 patches");
        tab.ok(new RenameStored(place("1:2"), "Z"));
        tab.agree(new StoreAt(A, place("1:3")));
        assertThat(tab.ok(new ReadBank(Kind.PATCH, 1)).findValuesAsText("name")).containsExactly("Z", "Voice");
        assertThat(tab.ok(new NextBankSteps()).path("undo").asText()).isEqualTo("Store at 1:3");
        for (String earlier : List.of("- Z(B) A", "- B A", "A B A B", "A B C D")) {
            tab.ok(UNDO_STEP);
            assertThat(bank(1)).isEqualTo(earlier);
        }
    }

    @Test
    void aBankIsSortedWithoutGapsAndASelectionAmongItsOwnPlaces() throws IOException {
        Banks.fill(rig.g2, "1:1", "Pad10 - bass Pad2 Arp");
        tab.ok(new SortStored(seen("1:1 1:4"), SortBy.NAME));
        assertThat(bank(1)).isEqualTo("Pad2 - bass Pad10 Arp");
        tab.ok(new SortBank(Kind.PATCH, 1, SortBy.NAME));
        assertThat(bank(1)).isEqualTo("Arp bass Pad2 Pad10");
        tab.ok(new SetCategory(A, 2));
        tab.ok(new StoreAt(A, place("1:9")));
        tab.ok(new SortBank(Kind.PATCH, 1, SortBy.CATEGORY));
        assertThat(bank(1)).isEqualTo("Voice Arp bass Pad2 Pad10");
    }

    @Test
    void whatCannotBeDoneChangesNothing() throws IOException {
        Banks.fill(rig.g2, "1:1", "A B");
        List<Request> writes = rig.record(WriteLocation.class);
        assertThat(tab.error(move("1:1 1:2", "2:128", Placing.OVER))).contains("only 1 place");
        assertThat(tab.error(move("1:1 1:3", "2:1", Placing.OVER))).contains("nothing at 1:3");
        assertThat(tab.error(new ClearStored(List.of(new SeenPlace(place("1:1"), "Older")))))
                .contains("now holds 'A' in place of 'Older'");
        assertThat(writes).isEmpty();
        assertThat(bank(1)).isEqualTo("A B");
    }

    @Test
    void undoAsksBeforeItOverwritesWhatThePanelHasStoredSince() throws IOException {
        Banks.fill(rig.g2, "1:1", "A B");
        tab.ok(move("1:2", "1:4", Placing.OVER));
        tab.ok(move("1:1", "1:3", Placing.OVER));
        Banks.fill(rig.g2, "1:1", "New");
        assertThat(tab.question(UNDO_STEP).path("question").asText())
                .contains("would overwrite the patch 'New' at 1:1");
        assertThat(tab.answer(UNDO_STEP, "/other").asText()).startsWith("Skipped");
        tab.ok(UNDO_STEP);
        assertThat(bank(1)).isEqualTo("New B A");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void afterAPulledCableEveryPatchIsOnTheSynthAndUndoBringsTheOrderBack(int write) throws IOException {
        Banks.fill(rig.g2, "1:1", "C A B");
        assertThat(interrupt(new SortBank(Kind.PATCH, 1, SortBy.NAME), write))
                .contains("Undo takes back what was done");
        assertThat(bank(1).split(" ")).contains("A", "B", "C");
        tab.ok(UNDO_STEP);
        assertThat(bank(1)).isEqualTo("C A B");
        assertThat(tab.error(REDO_STEP)).contains("no change of the banks to redo");
    }

    /** Pulls the cable after one of an intent's writes and plugs it in again. Returns the error. */
    private String interrupt(Intent intent, int write) {
        AtomicInteger writes = new AtomicInteger();
        rig.g2.faults(request -> request.items().get(0) instanceof WriteLocation && writes.incrementAndGet() == write
                ? Fault.UNPLUG_AFTER
                : Fault.NONE);
        rig.attached.clear();
        String error = tab.error(intent);
        tab.until("synth/role", "stand_in");
        rig.plug(true);
        tab.until("synth/role", "real");
        return error;
    }

    @Test
    void anUndoThatTookTwoAttemptsIsRedoneAsAWhole() throws IOException {
        Banks.fill(rig.g2, "1:1", "A B C D");
        tab.ok(move("1:1 1:2 1:3 1:4", "2:1", Placing.OVER));
        assertThat(interrupt(UNDO_STEP, 3)).contains("Undo again to finish");
        tab.ok(UNDO_STEP);
        assertThat(List.of(bank(1), bank(2))).containsExactly("A B C D", "");
        tab.ok(REDO_STEP);
        assertThat(List.of(bank(1), bank(2))).containsExactly("", "A B C D");
    }

    @Test
    void theNextStartTellsOfAnUnfinishedChangeAndOfTheWayBack() throws IOException {
        Banks.fill(rig.g2, "1:1", "C A B Old");
        tab.agree(new ClearStored(place("1:4")));
        interrupt(new SortBank(Kind.PATCH, 1, SortBy.NAME), 2);
        restart();
        tab.until(() -> tab.notice().contains("was not finished"));
        assertThat(tab.notice()).contains("History for 2-4");
        List<Integer> numbers = tab.ok(new ListHistory("2-4", 9)).findValues("number").stream()
                .map(JsonNode::asInt)
                .toList();
        tab.agree(new PutBack(numbers));
        assertThat(bank(1)).startsWith("C A B -");
        restart();
        tab.flush();
        assertThat(tab.notice()).isEmpty();
    }

    @Test
    void noRunOfSwapsAndInsertsLosesOrDoublesAPatchAndUndoRetracesIt() throws IOException {
        Banks.fill(rig.g2, "1:119", "A B - C D E - F G H");
        Random random = new Random(15);
        Deque<String> earlier = new ArrayDeque<>();
        for (int i = 0; i < 25; i++) {
            String before = bank(1);
            List<String> places =
                    new ArrayList<>(tab.ok(new ReadBank(Kind.PATCH, 1)).findValuesAsText("location"));
            Collections.shuffle(places, random);
            String chosen = "1:" + String.join(" 1:", places.subList(0, 1 + random.nextInt(3)));
            tab.ok(move(chosen, "1:" + (119 + random.nextInt(8)), Placing.values()[1 + random.nextInt(3)]));
            assertThat(bank(1).replaceAll("[- ]", "").split(""))
                    .containsExactlyInAnyOrder("A", "B", "C", "D", "E", "F", "G", "H");
            if (!bank(1).equals(before)) {
                earlier.push(before);
            }
        }
        assertThat(earlier).hasSizeGreaterThan(15);
        for (String expected : earlier) {
            tab.ok(UNDO_STEP);
            assertThat(bank(1)).isEqualTo(expected);
        }
    }

    @Test
    void theMarkOfWhatIsLoadedFollowsItsPatchAndGoesWithTheNext() throws IOException {
        Banks.fill(rig.g2, "1:1", "A B");
        tab.ok(new LoadStored(Slot.B, place("1:2")));
        tab.ok(move("1:2", "1:1", Placing.SWAP));
        tab.until(() -> tab.at("banks/entries").findValuesAsText("name").equals(List.of("B", "A")));
        JsonNode marks = tab.ok(new ListLoaded());
        assertThat(marks).hasSize(1);
        assertThat(marks.at("/0/slot").asText() + marks.at("/0/stored/location"))
                .isEqualTo("B1");
        tab.ok(new NewPatch(Slot.B));
        assertThat(tab.ok(new ListLoaded())).isEmpty();
    }
}
