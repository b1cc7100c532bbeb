package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.editor.api.AssignmentIntent.AssignController;
import org.g2kit.editor.api.AssignmentIntent.AssignControllersToKnobs;
import org.g2kit.editor.api.AssignmentIntent.AssignControllersToModules;
import org.g2kit.editor.api.AssignmentIntent.AssignKnob;
import org.g2kit.editor.api.AssignmentIntent.FreeAllControllers;
import org.g2kit.editor.api.AssignmentIntent.FreeController;
import org.g2kit.editor.api.AssignmentIntent.FreeKnob;
import org.g2kit.editor.api.AssignmentIntent.LearnController;
import org.g2kit.editor.api.AssignmentIntent.SendControllers;
import org.g2kit.editor.api.AssignmentIntent.ShowPage;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.MorphIntent.AssignMorph;
import org.g2kit.editor.api.MorphIntent.ClearMorphGroup;
import org.g2kit.editor.api.MorphIntent.CopyMorphGroup;
import org.g2kit.editor.api.MorphIntent.RemoveMorph;
import org.g2kit.editor.api.MorphIntent.SetMorphRange;
import org.g2kit.editor.api.MorphIntent.StepMorphRange;
import org.g2kit.editor.api.PerformanceIntent.ShowGlobalPages;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Query;
import org.junit.jupiter.api.Test;

class AssignmentIntentsTest extends OnARig {
    private static final Morph WHEEL = new Morph(CUTOFF, 0, 40);

    private List<Morph> morphsAfter(Intent intent) {
        return undoable(intent).morphs().in(Variation.FIRST);
    }

    private List<Controller> controllersAfter(Intent intent) {
        return undoable(intent).controllers().stream()
                .filter(each -> !Patch.FIXED_CONTROLLERS.contains(each))
                .toList();
    }

    @Test
    void aMorphRangeIsSetAndSteppedInLinkedVariations() {
        assertThat(morphsAfter(new SetMorphRange(A, PITCH, 2, -20, Variation.first(2), null)))
                .containsExactlyInAnyOrder(WHEEL, new Morph(PITCH, 2, -20));
        assertThat(rig.patch().morphs().in(Variation.button(2))).containsExactly(new Morph(PITCH, 2, -20));
        assertThat(morphsAfter(new StepMorphRange(A, PITCH, 2, 5, List.of(), null)))
                .contains(new Morph(PITCH, 2, -15));
    }

    @Test
    void morphsAreAssignedCopiedClearedAndRemoved() {
        assertThat(morphsAfter(new CopyMorphGroup(A, 0, 4, List.of())))
                .containsExactlyInAnyOrder(WHEEL, new Morph(CUTOFF, 4, 40));
        assertThat(morphsAfter(new ClearMorphGroup(A, 0, List.of()))).containsExactly(new Morph(CUTOFF, 4, 40));
        assertThat(morphsAfter(new AssignMorph(A, CUTOFF, 1, List.of())))
                .containsExactly(new Morph(CUTOFF, 1, 127), new Morph(CUTOFF, 4, 40));
        assertThat(morphsAfter(new RemoveMorph(A, CUTOFF, List.of()))).isEmpty();
    }

    @Test
    void aKnobIsMovedAndFreed() {
        assertThat(undoable(new AssignKnob(A, CUTOFF, 17, false)).knobs())
                .containsExactly(new KnobAssignment(new Knob(17), CUTOFF));
        assertThat(undoable(new FreeKnob(A, 17, false)).knobs()).isEmpty();
    }

    @Test
    void soIsAGlobalKnob() {
        GlobalKnob knob = new GlobalKnob(Slot.A, new KnobAssignment(new Knob(3), PITCH));
        tab.ok(new AssignKnob(A, PITCH, 3, true));
        assertThat(rig.g2.performance().globalKnobs()).containsExactly(knob);
        tab.ok(new FreeKnob(A, 3, true));
        assertThat(rig.g2.performance().globalKnobs()).isEmpty();
        tab.ok(UNDO);
        assertThat(rig.g2.performance().globalKnobs()).containsExactly(knob);
    }

    @Test
    void pagesAreShown() {
        tab.ok(new ShowPage(A, 4, false));
        tab.ok(new ShowPage(A, 7, true));
        tab.ok(new ShowGlobalPages(true));
        assertThat(List.of(
                        tab.at("performance/slots/0/page").asInt(),
                        tab.at("performance/globalPage").asInt()))
                .containsExactly(4, 7);
        assertThat(rig.g2.performance().settings().globalPages()).isTrue();
    }

    @Test
    void controllersAreAssignedLearntAndFreed() {
        assertThat(controllersAfter(new AssignController(A, PITCH, 20)))
                .containsExactlyInAnyOrder(new Controller(74, CUTOFF), new Controller(20, PITCH));
        assertThat(tab.error(new AssignController(A, PITCH, 1))).contains("reserved");
        assertThat(tab.error(new LearnController(A, PITCH))).contains("has not received");
        rig.g2.panel().receiveController(Slot.A, 33);
        tab.until("performance/slots/0/lastController", 33);
        assertThat(controllersAfter(new LearnController(A, PITCH)))
                .contains(new Controller(33, PITCH))
                .hasSize(2);
        assertThat(controllersAfter(new FreeController(A, 74))).containsExactly(new Controller(33, PITCH));
        assertThat(undoable(new FreeAllControllers(A)).controllers()).isEqualTo(Patch.FIXED_CONTROLLERS);
    }

    @Test
    void allKnobsOrAllParamsOfAModuleGetControllers() {
        tab.ok(new FreeAllControllers(A));
        assertThat(controllersAfter(new AssignControllersToKnobs(A)))
                .extracting(Controller::param)
                .containsExactly(CUTOFF);
        assertThat(controllersAfter(new AssignControllersToModules(A, modules(3))))
                .filteredOn(each -> each.param().module() == 3)
                .hasSize(sketch().module("EnvADSR1").paramCount());
    }

    @Test
    void aSnapshotOfTheControllersIsAskedFor() {
        List<Request> sent = rig.record(Query.class);
        tab.ok(new SendControllers(A));
        assertThat(sent).contains(Query.CONTROLLER_SNAPSHOT);
    }
}
