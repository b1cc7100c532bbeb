package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.AssignmentIntent.AssignController;
import org.g2kit.editor.api.AssignmentIntent.AssignControllersToModules;
import org.g2kit.editor.api.AssignmentIntent.AssignKnob;
import org.g2kit.editor.api.AssignmentIntent.AssignModuleToPage;
import org.g2kit.editor.api.AssignmentIntent.FreeControllersOfModules;
import org.g2kit.editor.api.AssignmentIntent.LearnController;
import org.g2kit.editor.api.ValueIntent.SetLabel;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.junit.jupiter.api.Test;

class KnobAndControllerRulesTest extends OnARig {
    private List<String> words(List<KnobAssignment> knobs) {
        return knobs.stream()
                .map(knob -> knob.knob() + " " + Words.param(rig.patch(), knob.param()))
                .toList();
    }

    private static AssignModuleToPage onPage(int module, int page, boolean global, boolean runsOn) {
        return new AssignModuleToPage(A, Area.VOICE, module, page, global, runsOn);
    }

    @Test
    void aModuleTakesTheFirstKnobsOfAPageInClaviasOrder() {
        tab.ok(new AssignKnob(A, PITCH, 7, false));
        tab.ok(new AssignKnob(A, sketch().param("EnvADSR1.Release"), 50, false));
        assertThat(words(undoable(onPage(3, 0, false, false)).knobs()))
                .containsExactly(
                        "A1:1 EnvADSR1 Attack",
                        "A1:2 EnvADSR1 Decay",
                        "A1:3 EnvADSR1 Sustain",
                        "A1:4 EnvADSR1 Release",
                        "A1:5 EnvADSR1 KB",
                        "A1:6 EnvADSR1 Shape",
                        "A1:8 OscB1 Coarse");
        assertThat(tab.notice()).isEqualTo("EnvADSR1 is on knobs A1:1 to A1:6, in place of FltNord1 Freq.");
        assertThat(tab.at("knobs/0/button/title").asText()).isEqualTo("EnvADSR1 Reset");
        assertThat(tab.at("knobs/1").has("button")).isFalse();
        assertThat(tab.error(onPage(3, 15, false, false))).contains("0 to 14");
    }

    @Test
    void aLargeModuleStopsAtThePagesEndOrRunsOnAsFarAsTheLastPage() {
        tab.ok(add("SeqNote", 1, 0));
        assertThat(undoable(onPage(5, 1, false, false)).knobs()).hasSize(1 + 8);
        assertThat(tab.notice()).endsWith("13 params did not fit.");
        assertThat(words(undoable(onPage(5, 1, false, true)).knobs()))
                .hasSize(1 + 21)
                .endsWith("B1:5 SeqNote1 Clear");
        tab.ok(onPage(5, 13, true, true));
        assertThat(words(rig.g2.performance().globalKnobs().stream()
                        .map(GlobalKnob::assignment)
                        .toList()))
                .hasSize(16)
                .startsWith("E2:1 SeqNote1 Step1")
                .endsWith("E3:8 SeqNote1 Step16");
        assertThat(tab.notice()).isEqualTo("SeqNote1 is on global knobs E2:1 to E3:8. 5 params did not fit.");
        tab.ok(UNDO);
        assertThat(rig.g2.performance().globalKnobs()).isEmpty();
    }

    @Test
    void aModuleWhoseOrderIsNotKnownGoesByNumberAndOneWithoutParamsIsRefused() {
        tab.ok(add("4-Out", 1, 0));
        tab.ok(add("Keyboard", 2, 0));
        assertThat(words(undoable(onPage(5, 3, false, false)).knobs()))
                .endsWith("B1:1 4-Out1 Destination", "B1:2 4-Out1 Active", "B1:3 4-Out1 Pad");
        assertThat(tab.error(onPage(6, 0, false, false))).isEqualTo("Keyboard1 has nothing to put on a knob.");
    }

    @Test
    void paramsThatTakeNoControllerArePassedOverAndModulesAreFreedAlone() {
        tab.ok(add("CtrlSend", 1, 0));
        ParamRef value = sketch().param("CtrlSend1.Val");
        rig.g2.panel().receiveController(Slot.A, 33);
        tab.until("performance/slots/0/lastController", 33);
        assertThat(List.of(tab.error(new AssignController(A, value, 20)), tab.error(new LearnController(A, value))))
                .containsOnly("CtrlSend1 Val takes no MIDI controller.");
        tab.ok(new AssignController(A, PITCH, 19));
        assertThat(undoable(new AssignControllersToModules(A, modules(5))).controllers())
                .filteredOn(each -> each.param().isOn(Area.VOICE, 5))
                .containsExactly(new Controller(2, sketch().param("CtrlSend1.Channel")));
        assertThat(tab.notice()).isEqualTo("CtrlSend1 Ctrl and CtrlSend1 Val take no MIDI controller.");
        assertThat(undoable(new FreeControllersOfModules(A, modules(2, 5))).controllers())
                .extracting(Controller::cc)
                .containsExactlyInAnyOrder(7, 17, 19);
    }

    @Test
    void theUsersLabelsShowOnKnobsAndControllers() {
        tab.ok(add("Mix4-1C", 1, 0));
        tab.ok(add("Sw2-1", 2, 0));
        ParamRef level = sketch().param("Mix4-1C1.Lev2");
        tab.ok(new AssignKnob(A, level, 0, false));
        tab.ok(new AssignKnob(A, sketch().param("Sw2-11.Sel"), 0, true));
        tab.ok(new AssignController(A, level, 2));
        assertThat(tab.at("knobs/0/dial/name").asText()).isEqualTo("Lev2");
        tab.ok(new SetLabel(A, sketch().param("Mix4-1C1.On2"), 0, "Bass"));
        tab.ok(new SetLabel(A, sketch().param("Sw2-11.Sel"), 0, "Dry"));
        assertThat(List.of(
                        "knobs/0/dial/name", "knobs/0/title", "controllers/0/title", "globalKnobs/0/dial/value/text"))
                .extracting(path -> tab.at(path).asText())
                .containsExactly("Bass", "Mix4-1C1 Lev2 \"Bass\"", "Mix4-1C1 Lev2 \"Bass\"", "Dry");
    }
}
