package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Edit;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.GlobalKnob;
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
        tab.ok("page", "page", 0);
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
        tab.ok("save", "path", file("Mine.pch2"));
        assertThat(((Patch) G2Files.read(dir.resolve("Mine.pch2")).document()).knobs())
                .contains(KNOB);
    }

    @Test
    void soHasASavedPerformance() throws IOException {
        assignOnPanel();
        tab.ok("save", "performance", true, "path", file("Mine.prf2"));
        assertAssigned((Performance) G2Files.read(dir.resolve("Mine.prf2")).document());
    }

    @Test
    void neitherNotesNorTheirUndoEraseIt() {
        assignOnPanel();
        tab.ok("notes", "text", "New");
        assertAssigned(rig.g2.performance());
        tab.ok("undo");
        assertThat(rig.patch().notes()).isEqualTo(Sketch.voice().notes());
        assertAssigned(rig.g2.performance());
    }

    @Test
    void undoingADeletionBringsItBack() {
        assignOnPanel();
        tab.ok("delete", "modules", List.of(1));
        tab.ok("undo");
        assertAssigned(rig.g2.performance());
    }

    @Test
    void itCountsAsUnsavedWork() {
        assignOnPanel();
        assertThat(tab.agree("example", "name", "Acid line")).contains("unsaved");
        tab.ok("undo");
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
        tab.ok("set", cutoff("value", 10, "drag", "x"));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(new ParamRef(Area.VOICE, 1, 1), 3, Variation.FIRST));
        tab.until("module:voice:1/params/1/value", 3);
        tab.ok("set", cutoff("value", 11, "drag", "x"));
        tab.ok("undo");
        assertThat(List.of(
                        rig.value("FltNord1.Freq"),
                        rig.patch().value(KNOB.param(), Variation.FIRST),
                        rig.value("OscB1.Fine")))
                .containsExactly(64, 72, 3);
    }

    @Test
    void workIsSavedEvenIfTheSynthCannotBeRead() throws IOException {
        tab.ok("set", cutoff("value", 10));
        rig.g2.faults(Faults.once(Fault.REFUSE, Query.PATCH::equals));
        tab.ok("save", "path", file("Mine.pch2"));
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
    void undoingASettingLeavesThePanelsTempo() {
        tab.ok("slotSettings", "hold", true);
        rig.g2.panel().clock(ClockField.TEMPO, 66);
        tab.ok("undo");
        assertThat(rig.g2.performance().settings()).isEqualTo(PerformanceSettings.DEFAULT.withClock(66, false));
    }

    @Test
    void undoAndRedoGiveBackWhatThePanelDidToAModule() {
        tab.ok("add", "type", type("OscB"), "column", 1, "row", 0);
        KnobAssignment knob = new KnobAssignment(new Knob(7), new ParamRef(Area.VOICE, 5, 0));
        rig.g2.panel().change(Slot.A, new Edit.AssignKnob(knob));
        rig.g2.panel().assignGlobalKnob(new GlobalKnob(Slot.A, knob));
        rig.g2.panel().change(Slot.A, new Edit.SetParam(knob.param(), 21, Variation.FIRST));
        Performance played = rig.g2.performance().normalized();
        for (int i = 0; i < 2; i++) {
            tab.ok("undo");
            assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
            tab.ok("redo");
            assertThat(rig.g2.performance().normalized()).isEqualTo(played);
        }
    }

    @Test
    void soDoRedoAndUndo() {
        tab.ok("delete", "modules", List.of(1));
        tab.ok("undo");
        assignOnPanel();
        tab.ok("redo");
        tab.ok("undo");
        assertAssigned(rig.g2.performance());
    }

    @Test
    void undoDoesNotTakeAKnobThatThePanelHasGivenAway() {
        tab.ok("delete", "modules", List.of(2));
        KnobAssignment newer = new KnobAssignment(new Knob(0), KNOB.param());
        rig.g2.panel().change(Slot.A, new Edit.AssignKnob(newer));
        tab.ok("undo");
        assertThat(rig.patch().knobs()).containsExactly(newer);
        assertThat(rig.patch().voice().modules()).hasSize(4);
        assertThat(tab.notice()).contains("keeps what it was given");
    }

    @Test
    void globalKnobsOutlastACableThatIsPulledDuringTheNotes() {
        assignOnPanel();
        rig.g2.faults(Faults.once(Fault.UNPLUG_AFTER, BeginUpload.class::isInstance));
        tab.ask("notes", "text", "New");
        tab.until("synth/role", "stand_in");
        rig.plug(true);
        tab.until("synth/role", "real");
        assertThat(tab.at("conflict").isObject()).isFalse();
        assertThat(rig.patch().notes()).isEqualTo("New");
        assertAssigned(rig.g2.performance());
    }

    @Test
    void theLosingSideIsSavedWithItsGlobalKnobs() throws IOException {
        tab.ok("set", cutoff("value", 10));
        rig.editor.close();
        rig.g2.panel().change(Slot.A, new Edit.AssignKnob(KNOB));
        rig.g2.panel().assignGlobalKnob(GLOBAL_KNOB);
        tab = new Client(rig.start().editor.url());
        tab.ok("resolve", "mine", true);
        assertThat(safetyCopies())
                .filteredOn(Performance.class::isInstance)
                .singleElement()
                .satisfies(copy -> assertAssigned((Performance) copy));
    }
}
