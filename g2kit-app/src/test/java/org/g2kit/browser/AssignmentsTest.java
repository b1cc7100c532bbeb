package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.g2kit.edit.Edit;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.Test;

/** Morphs, variations, parameter pages and controllers. */
class AssignmentsTest extends InABrowser {
    private List<Morph> morphs() {
        return rig.patch().morphs().in(Variation.FIRST);
    }

    private boolean isOn(int knob, String param) {
        return rig.patch().knobs().contains(new KnobAssignment(new Knob(knob), sketch().param(param)));
    }

    @Test
    void morphsAreDraggedNamedCopiedAndCleared() throws IOException {
        start(Sketch.voice());
        pane("Morphs");
        button("Vel").click();
        holding("Control", () -> drag(control("OscB1.Coarse"), 0, 30));
        Morph dragged = new Morph(sketch().param("OscB1.Coarse"), 1, -20);
        until(() -> morphs().contains(dragged));
        expect(control("OscB1.Coarse").locator(".morph")).isVisible();
        button("More for this group").click();
        menu("Copy to", "Keyb");
        until(() -> morphs().contains(new Morph(dragged.param(), 2, -20)));
        button("More for this group").click();
        menu("Rename");
        answer("Dive");
        select("Dive source", "Knob");
        field("Dive dial").press("End");
        until(() -> rig.value("Morph.Dial2") == 127 && rig.value("Morph.Source2") == 0);
        button("More for this group").click();
        menu("Clear");
        until(() -> morphs().size() == 2);
        Patch saved = saveAs("Morphed.pch2");
        assertThat(saved.morphName(1)).isEqualTo("Dive");
        assertThat(saved.morphs().in(Variation.FIRST)).extracting(Morph::group).containsExactlyInAnyOrder(0, 2);
    }

    @Test
    void theLimitOf25MorphsIsExplained() throws IOException {
        Sketch sketch = new Sketch(Sketch.voice()).add(Area.VOICE, "SeqNote", 1, 0);
        for (int param = 0; param < 24; param++) {
            sketch.edit(new Edit.SetMorph(new Morph(new ParamRef(Area.VOICE, 5, param), 0, 1), Variation.FIRST));
        }
        start(sketch.patch());
        menu(control("OscB1.Fine"), "Morph with");
        expectToast("25");
        assertThat(morphs()).hasSize(25);
    }

    @Test
    void variationsAreCopiedLinkedAndCompared() throws IOException {
        start(Sketch.voice());
        int other = rig.value("FltNord1.Freq", 1);
        menu(button("Variation 1"), "Show what differs", "2");
        expect(page.locator(".differs")).hasCount(1);
        menu(button("Variation 1"), "Copy variation", "Init");
        menu(button("Variation 4"), "Reset from Init");
        until(() -> rig.value("FltNord1.Freq", 3) == 64);
        holding("Shift", () -> button("Variation 3").click());
        control("FltNord1.Freq").press("Home");
        untilValue("FltNord1.Freq", 0);
        assertThat(List.of(rig.value("FltNord1.Freq", 1), rig.value("FltNord1.Freq", 2)))
                .containsExactly(other, 0);
        press("Control+c", "2");
        expect(button("Variation 2")).hasAttribute("aria-pressed", "true");
        press("Control+e");
        until(() -> rig.value("FltNord1.Freq", 1) == 0);
    }

    @Test
    void knobsAreAssignedAndMovedByDragging() throws IOException {
        start(Sketch.voice());
        pane("Overview");
        expect(page.locator("[data-knob]")).hasCount(120);
        holding("Alt", () -> drag(control("OscB1.Shape"), page.locator("[data-knob='119']")));
        until(() -> isOn(119, "OscB1.Shape"));
        drag(page.locator("[data-knob='9']"), control("OscB1.Fine"));
        expect(page.locator("[data-knob='9']")).containsText("Fine");
        drag(page.locator("[data-knob='9']"), page.locator("[data-knob='0']"));
        until(() -> isOn(0, "OscB1.Fine"));
        assertThat(rig.patch().knobs()).hasSize(2);
        press("F7");
        expect(module("OscB1").locator(".tag")).hasText(new String[] {"A1:1", "E3:8"});
    }

    @Test
    void pagesFollowThePanelAndGlobalOnesReachOtherSlots() throws IOException {
        start(Sketch.voice());
        menu(control("FltNord1.Res"), "Global knob", "Page B1", "B1:2");
        until(() -> rig.g2.performance().globalKnobs().size() == 1);
        press("b");
        pane("Pages");
        button("Global knobs").click();
        expect(button("Global knobs")).hasAttribute("aria-pressed", "true");
        rig.g2.panel().showPage(Address.SYSTEM, 3);
        field("FltNord1 Res").press("End");
        until(() -> rig.value("FltNord1.Res") == 127);
    }

    @Test
    void controllersAreAssignedLearnedAndRefused() throws IOException {
        start(Sketch.voice());
        menu(control("FltNord1.Res"), "MIDI controller", "Choose");
        answer("64");
        expect(page.locator("#toasts")).containsText(Pattern.compile("sustain", Pattern.CASE_INSENSITIVE));
        pane("Controllers");
        rig.g2.panel().receiveController(Slot.A, 21);
        expect(button("Learn CC 21")).isEnabled();
        control("FltNord1.Res").press("l");
        until(() -> rig.patch().controllers().contains(new Controller(21, sketch().param("FltNord1.Res"))));
        press("F8");
        expect(module("FltNord1").locator(".tag")).hasText(new String[] {"CC 74", "CC 21"});
        button("Assign to selected modules").click();
        until(() -> rig.patch().controllers().size()
                == 2 + sketch().module("FltNord1").paramCount());
        List<Request> sent = new CopyOnWriteArrayList<>();
        rig.g2.faults(request -> {
            sent.addAll(request.items());
            return Fault.NONE;
        });
        button("Send snapshot").click();
        until(() -> sent.contains(Request.Query.CONTROLLER_SNAPSHOT));
        button("Free all").click();
        until(() -> rig.patch().controllers().equals(Patch.FIXED_CONTROLLERS));
    }
}
