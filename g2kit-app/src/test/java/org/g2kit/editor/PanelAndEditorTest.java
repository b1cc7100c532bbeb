package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Edit;
import org.g2kit.editor.api.AssignmentIntent.ShowPage;
import org.g2kit.editor.api.FileIntent.OpenExample;
import org.g2kit.editor.api.FileIntent.OpenFile;
import org.g2kit.editor.api.FileIntent.Save;
import org.g2kit.editor.api.ModuleIntent.DeleteModules;
import org.g2kit.editor.api.PatchIntent.SetNotes;
import org.g2kit.editor.api.PerformanceIntent.SlotSwitch;
import org.g2kit.editor.api.PerformanceIntent.SwitchSlot;
import org.g2kit.editor.api.UndoIntent.ResolveConflict;
import org.g2kit.editor.api.UndoIntent.Side;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Kind;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.Query;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.Test;

/** The synth's panel is used while the editor is open. */
class PanelAndEditorTest extends OnARig {
    private static final KnobAssignment KNOB = new KnobAssignment(new Knob(5), new ParamRef(Area.VOICE, 1, 0));
    private static final GlobalKnob GLOBAL_KNOB = new GlobalKnob(Slot.A, KNOB);

    private void assignOnPanel() {
        tab.ok(new ShowPage(A, 0, false));
        rig.g2.panel().change(Slot.A, new Edit.AssignKnob(KNOB));
        rig.g2.panel().assignGlobalKnob(GLOBAL_KNOB);
    }

    private void assertAssigned(Performance performance) {
        assertThat(performance.patch(Slot.A).knobs()).contains(KNOB);
        assertThat(performance.globalKnobs()).contains(GLOBAL_KNOB);
    }

    @Test
    void aSavedPatchHasAKnobThatWasAssignedOnThePanel() throws IOException {
        assignOnPanel();
        tab.ok(saveAs(file("Mine.pch2")));
        assertThat(((Patch) G2Files.read(dir.resolve("Mine.pch2")).document()).knobs())
                .contains(KNOB);
    }

    @Test
    void soHasASavedPerformance() throws IOException {
        assignOnPanel();
        tab.ok(new Save(A, Kind.PERFORMANCE, file("Mine.prf2")));
        assertAssigned((Performance) G2Files.read(dir.resolve("Mine.prf2")).document());
    }

    @Test
    void neitherNotesNorTheirUndoEraseIt() {
        assignOnPanel();
        tab.ok(new SetNotes(A, "New"));
        assertAssigned(rig.g2.performance());
        tab.ok(UNDO);
        assertThat(rig.patch().notes()).isEqualTo(Sketch.voice().notes());
        assertAssigned(rig.g2.performance());
    }

    @Test
    void undoingADeletionBringsItBack() {
        assignOnPanel();
        tab.ok(new DeleteModules(A, modules(1)));
        tab.ok(UNDO);
        assertAssigned(rig.g2.performance());
    }

    @Test
    void itCountsAsUnsavedWork() {
        assignOnPanel();
        assertThat(tab.agree(new OpenExample(Slot.A, "Acid line"))).contains("unsaved");
        tab.ok(UNDO);
        assertAssigned(rig.g2.performance());
    }

    @Test
    void undoingADragLeavesWhatThePanelDidMeanwhile() {
        AtomicInteger pitch = new AtomicInteger(70);
        rig.g2.faults(request -> {
            if (request.items().get(0) instanceof Change && pitch.get() < 72) {
                rig.g2
                        .panel()
                        .change(Slot.A, new Edit.SetParam(KNOB.param(), pitch.incrementAndGet(), Variation.FIRST));
            }
            return Fault.NONE;
        });
        tab.ok(new SetValue(A, CUTOFF, 10, List.of(), "x"));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(new ParamRef(Area.VOICE, 1, 1), 3, Variation.FIRST));
        tab.until("module:voice:1/params/1/value", 3);
        tab.ok(new SetValue(A, CUTOFF, 11, List.of(), "x"));
        tab.ok(UNDO);
        assertThat(List.of(
                        rig.value("FltNord1.Freq"),
                        rig.patch().value(KNOB.param(), Variation.FIRST),
                        rig.value("OscB1.Fine")))
                .containsExactly(64, 72, 3);
    }

    @Test
    void workIsSavedEvenIfTheSynthCannotBeRead() throws IOException {
        tab.ok(cutoff(10));
        rig.g2.faults(Faults.once(Fault.REFUSE, Query.PATCH::equals));
        tab.ok(saveAs(file("Mine.pch2")));
        assertThat(tab.notice()).contains("could not be read first");
        assertThat(Differences.between(G2Files.read(dir.resolve("Mine.pch2")).document(), rig.patch()))
                .isEmpty();
    }

    @Test
    void aFailureWhileLookingForASynthDoesNotEndHotPlugging() {
        rig.plug(false);
        tab.until("synth/role", "stand_in");
        rig.attached.put("First G2", () -> {
            throw new IllegalStateException("On purpose");
        });
        tab.until(() -> tab.at("synth/problem").asText().contains("has a bug"));
        rig.plug(true);
        tab.until("synth/role", "real");
    }

    @Test
    void undoingAnOpenKeepsACopyOfWhatWasTurnedOnThePanelSince() throws IOException {
        G2Files.write(Sketch.voice(), dir.resolve("Opened.pch2"), false);
        tab.ok(new OpenFile(Slot.A, file("Opened.pch2")));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(CUTOFF, 99, Variation.FIRST));
        tab.ok(UNDO);
        assertThat(rig.patch().name()).isEqualTo("Voice");
        assertThat(tab.notice()).contains("on the G2's panel is saved");
        assertThat(safetyCopies()).anyMatch(copy -> copy.patches().get(0).value(CUTOFF, Variation.FIRST) == 99);
    }

    @Test
    void undoingASettingLeavesThePanelsTempo() {
        tab.ok(new SwitchSlot(Slot.A, SlotSwitch.HOLD, true));
        rig.g2.panel().clock(ClockField.TEMPO, 66);
        tab.ok(UNDO);
        assertThat(rig.g2.performance().settings()).isEqualTo(PerformanceSettings.DEFAULT.withClock(66, false));
    }

    @Test
    void undoAndRedoGiveBackWhatThePanelDidToAModule() {
        tab.ok(add("OscB", 1, 0));
        KnobAssignment knob = new KnobAssignment(new Knob(7), new ParamRef(Area.VOICE, 5, 0));
        rig.g2.panel().change(Slot.A, new Edit.AssignKnob(knob));
        rig.g2.panel().assignGlobalKnob(new GlobalKnob(Slot.A, knob));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(knob.param(), 21, Variation.FIRST));
        Performance played = rig.g2.performance().normalized();
        for (int i = 0; i < 2; i++) {
            tab.ok(UNDO);
            assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
            tab.ok(REDO);
            assertThat(rig.g2.performance().normalized()).isEqualTo(played);
        }
    }

    @Test
    void soDoRedoAndUndo() {
        tab.ok(new DeleteModules(A, modules(1)));
        tab.ok(UNDO);
        assignOnPanel();
        tab.ok(REDO);
        tab.ok(UNDO);
        assertAssigned(rig.g2.performance());
    }

    @Test
    void undoDoesNotTakeAKnobThatThePanelHasGivenAway() {
        tab.ok(new DeleteModules(A, modules(2)));
        KnobAssignment newer = new KnobAssignment(new Knob(0), KNOB.param());
        rig.g2.panel().change(Slot.A, new Edit.AssignKnob(newer));
        tab.ok(UNDO);
        assertThat(rig.patch().knobs()).containsExactly(newer);
        assertThat(rig.patch().voice().modules()).hasSize(4);
        assertThat(tab.notice()).contains("keeps the param that it has been given since");
    }

    @Test
    void globalKnobsOutlastACableThatIsPulledDuringTheNotes() {
        assignOnPanel();
        rig.g2.faults(Faults.once(Fault.UNPLUG_AFTER, BeginUpload.class::isInstance));
        tab.ask(new SetNotes(A, "New"));
        tab.until("synth/role", "stand_in");
        rig.plug(true);
        tab.until("synth/role", "real");
        assertThat(tab.at("conflict").isObject()).isFalse();
        assertThat(rig.patch().notes()).isEqualTo("New");
        assertAssigned(rig.g2.performance());
    }

    @Test
    void theLosingSideIsSavedWithItsGlobalKnobs() throws IOException {
        tab.ok(cutoff(10));
        rig.editor.close();
        rig.g2.panel().change(Slot.A, new Edit.AssignKnob(KNOB));
        rig.g2.panel().assignGlobalKnob(GLOBAL_KNOB);
        tab = new Client(rig.start().editor.url());
        tab.ok(new ResolveConflict(Side.MINE));
        assertThat(safetyCopies())
                .filteredOn(Performance.class::isInstance)
                .singleElement()
                .satisfies(copy -> assertAssigned((Performance) copy));
    }
}
