package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.Differences;
import org.g2kit.editor.api.EditorIntent.Quit;
import org.g2kit.editor.api.EditorIntent.ReportProblem;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.PerformanceIntent.FocusSlot;
import org.g2kit.editor.api.PerformanceIntent.MoveRangeEnd;
import org.g2kit.editor.api.PerformanceIntent.RangeEnd;
import org.g2kit.editor.api.PerformanceIntent.RenamePerformance;
import org.g2kit.editor.api.PerformanceIntent.SetTempo;
import org.g2kit.editor.api.PerformanceIntent.SlotSwitch;
import org.g2kit.editor.api.PerformanceIntent.SwitchSlot;
import org.g2kit.editor.api.PerformanceIntent.ToggleClock;
import org.g2kit.editor.api.PerformanceIntent.UseKeyRanges;
import org.g2kit.editor.api.SynthIntent.PlayNote;
import org.g2kit.editor.api.SynthIntent.RenameSynth;
import org.g2kit.editor.api.SynthIntent.UseSynth;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.support.ProblemReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The performance, and the instrument itself. */
class SynthIntentsTest extends OnARig {
    private PerformanceSettings settings() {
        return rig.g2.performance().settings();
    }

    @Test
    void theFocusAndTheClockAreNoStepsOfUndo() {
        tab.ok(new FocusSlot(Slot.C));
        tab.ok(new ToggleClock());
        assertThat(List.of(settings().focus(), settings().clockRunning())).containsExactly(Slot.C, true);
        assertThat(tab.at("patch/name").asText()).isEqualTo("No name");
        assertThat(tab.at("history")).isEmpty();
    }

    @Test
    void theNameTheTempoAndTheKeyRangesAreSteps() {
        Performance before = rig.g2.performance();
        tab.ok(new RenamePerformance(A, "Encore"));
        tab.ok(new SetTempo(A, 99));
        tab.ok(new UseKeyRanges(A, true));
        assertThat(List.of(
                        rig.g2.performance().name(),
                        settings().tempo(),
                        settings().keyRanges()))
                .containsExactly("Encore", 99, true);
        assertThat(tab.at("performance/unsaved").asBoolean()).isTrue();
        assertThat(tab.error(new SetTempo(A, 500))).contains("240");
        Collections.nCopies(3, UNDO).forEach(tab::ok);
        assertThat(Differences.between(before, rig.g2.performance())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void eachSwitchOfASlotChangesOnlyItself(SlotSwitch which) {
        for (SlotSwitch each : SlotSwitch.values()) {
            tab.ok(new SwitchSlot(Slot.B, each, each == which));
        }
        assertThat(settings().slot(Slot.B))
                .extracting(SlotSettings::enabled, SlotSettings::keyboard, SlotSettings::hold)
                .containsExactly(which == SlotSwitch.ENABLED, which == SlotSwitch.KEYBOARD, which == SlotSwitch.HOLD);
    }

    @Test
    void anEndOfAKeyRangeTakesTheOtherAlong() {
        List<List<Integer>> ranges = new ArrayList<>();
        for (Intent move : List.of(
                new MoveRangeEnd(Slot.B, RangeEnd.LOW, 40, null),
                new MoveRangeEnd(Slot.B, RangeEnd.HIGH, 30, null),
                new MoveRangeEnd(Slot.B, RangeEnd.LOW, 60, null))) {
            tab.ok(move);
            ranges.add(List.of(
                    settings().slot(Slot.B).lowNote(), settings().slot(Slot.B).highNote()));
        }
        assertThat(ranges).containsExactly(List.of(40, 127), List.of(30, 30), List.of(60, 60));
    }

    @Test
    void theSynthIsRenamed() {
        tab.ok(new RenameSynth("Studio"));
        assertThat(rig.g2.settings().name())
                .isEqualTo("Studio")
                .isEqualTo(tab.at("settings/name").asText());
    }

    @Test
    void aNoteSoundsUntilEveryTabHasLetGo() {
        try (Client other = new Client(rig.editor.url())) {
            tab.ok(new PlayNote(60, true));
            other.ok(new PlayNote(60, true));
            tab.ok(new PlayNote(60, false));
            assertThat(rig.g2.heldNotes()).containsExactly(60);
            other.ok(new PlayNote(60, false));
            assertThat(rig.g2.heldNotes()).isEmpty();
        }
    }

    @Test
    void changingToTheVirtualG2ReleasesTheKeys() {
        tab.ok(new PlayNote(60, true));
        assertThat(tab.error(new UseSynth("Tenth G2"))).contains("no longer attached");
        tab.ok(new UseSynth("Virtual G2"));
        assertThat(tab.at("synth/role").asText()).isEqualTo("virtual");
        assertThat(rig.g2.heldNotes()).isEmpty();
    }

    @Test
    void aReportIsMadeOnceTheUserKnowsWhatItHolds() {
        JsonNode question = tab.question(new ReportProblem());
        assertThat(question.path("question").asText()).isEqualTo(ProblemReport.CONTENTS);
        String zip = tab.reply(tab.sendAgreeing(new ReportProblem(), question))
                .path("data")
                .asText();
        assertThat(Base64.getDecoder().decode(zip)).startsWith('P', 'K');
    }

    @Test
    void quitEndsTheWait() {
        tab.ok(new Quit());
        assertThat(CompletableFuture.runAsync(rig.editor::awaitQuit)).succeedsWithin(Duration.ofMinutes(1));
    }
}
