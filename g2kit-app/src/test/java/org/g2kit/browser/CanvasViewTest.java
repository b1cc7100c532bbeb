package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import org.g2kit.model.Area;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** What is in view on the canvas, and carrying modules about in it. */
class CanvasViewTest extends OnTheCanvas {
    private static final String SCROLL = "document.getElementById('voice').scrollTop";

    private void expectZoom(String percent) {
        expect(page.locator("button.percent")).hasText(percent);
    }

    @Test
    void tagsLieAboveCablesAndCablesAwayFromTheSelectionFade() throws IOException {
        start(Sketch.voice());
        press("F5");
        module("FltNord1").locator(".tag").first().waitFor();
        // What the pointer would hit is what is painted last.
        assertThat(page.evaluate("""
                        () => {
                          const [tag, cables] = ['#voice-2 .tag rect', '#voice .cables'].map((each) => document.querySelector(each));
                          const { x, y } = tag.getBoundingClientRect();
                          tag.style.pointerEvents = cables.style.pointerEvents = 'all';
                          const top = document.elementFromPoint(x + 3, y + 3);
                          tag.style.pointerEvents = cables.style.pointerEvents = '';
                          return top === tag;
                        }""")).isEqualTo(true);

        Locator all = page.locator("#voice .cables");
        command("Fade cables");
        expect(all).hasCSS("opacity", "0.88");
        grip("FltNord1").click();
        expect(all).hasCSS("opacity", "0.22");
        expect(page.locator("#voice .near .cable")).hasCount(2);
        press("Escape");
        expect(all).hasCSS("opacity", "0.88");
    }

    @Test
    void eachSlotKeepsItsScrollAndZoom() throws IOException {
        start(wideVoice());
        button("Zoom in").click();
        page.evaluate(SCROLL + " = 700");
        page.locator("[data-slot=B]").click();
        expect(page.locator(".module")).hasCount(0);
        expectZoom("100%");
        button("Zoom out").click();
        page.locator("[data-slot=A]").click();
        expectZoom("120%");
        assertThat(number(SCROLL)).isEqualTo(700);
        page.locator("[data-slot=B]").click();
        expectZoom("83%");
    }

    @Test
    void anEmptyFxAreaIsAStripThatOpensForACopyDraggedThere() throws IOException {
        start(Sketch.voice());
        Locator fx = page.locator("#fx");
        PatchArea voice = rig.patch().voice();
        int splitter = rig.patch().description().splitter();
        assertThat(fx.boundingBox().height).isBetween(30.0, 50.0);
        dragThrough(middle(grip("FltNord1")), in(fx, 0.05, 0.4));
        expect(page.locator("#fx .module.selected")).hasAttribute("data-type", "FltNord");
        assertThat(rig.patch().voice()).isEqualTo(voice);
        assertThat(rig.patch().description().splitter()).isEqualTo(splitter);
        assertThat(page.locator("#voice").boundingBox().height).isEqualTo(splitter);

        // The module that was selected before does not come along.
        grip("EnvADSR1").click();
        holding("Control", () -> drag(grip("OscB1"), 300, 48));
        expect(page.locator("#voice .module")).hasCount(5);
        assertThat(rig.patch().area(Area.VOICE).modules())
                .filteredOn(module -> module.typeName().equals("OscB"))
                .extracting(PatchModule::column, PatchModule::row)
                .containsExactly(tuple(0, 0), tuple(1, 2));
    }

    @Test
    void aPinchZoomsThePatchAroundTheFingersAndTurnsNothing() throws IOException {
        start(wideVoice(), new Browser.NewContextOptions().setHasTouch(true).setIsMobile(true));
        Spot knob = middle(control("FltNord1.Freq"));
        Spot between = knob.plus(0, 50);
        touch("touchStart", knob);
        touch("touchStart", knob, knob.plus(0, 100));
        touch("touchMove", between.plus(0, -70), between.plus(0, 70));
        touch("touchMove", between.plus(0, -100), between.plus(0, 100));
        touch("touchEnd");
        expectZoom("200%");
        assertThat(number("visualViewport.scale")).isEqualTo(1);
        assertThat(middle(control("FltNord1.Freq")).x()).isCloseTo(knob.x(), within(2.0));
        assertThat(middle(control("FltNord1.Freq")).y()).isCloseTo(between.y() - 100, within(2.0));
        expectUntouched(wideVoice());

        // Safari tells of a pinch on a trackpad in events of its own.
        assertThat(page.evaluate("""
                        () => [['gesturestart', 1], ['gesturechange', 0.25]].map(([type, scale]) =>
                          document.getElementById('voice').dispatchEvent(Object.assign(
                            new Event(type, { bubbles: true, cancelable: true }), { scale, clientX: 500, clientY: 300 })))
                          .includes(true)""")).isEqualTo(false);
        expectZoom("50%");
    }
}
