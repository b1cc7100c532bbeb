package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.g2kit.model.Slot;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Space, Escape, Tab, and keyboards of other layouts. */
class KeysTest extends InABrowser {
    private Locator cables() {
        return page.locator("#voice .cables .rim");
    }

    /** A key at the place {@code code} that types {@code key}. */
    private void type(String code, String key, String... modifiers) {
        page.evaluate("""
                ({ code, key, modifiers }) => {
                  const held = Object.fromEntries(modifiers.map((name) => [`${name}Key`, true]));
                  for (const type of ['keydown', 'keyup'])
                    document.activeElement.dispatchEvent(
                      new KeyboardEvent(type, { code, key, ...held, bubbles: true, cancelable: true }));
                }""", Map.of("code", code, "key", key, "modifiers", List.of(modifiers)));
    }

    private boolean focusIsIn(String selector) {
        return (Boolean) page.evaluate("selector => !!document.activeElement.closest(selector)", selector);
    }

    @Test
    void spaceHidesTheCablesAfterAClickAndPressesWhatTheKeysHaveReached() throws IOException {
        start(Sketch.voice());
        pane("Performance");
        button("Zoom in").click();
        expect(page.locator(".percent")).hasText("120%");
        press("Space");
        expect(cables()).hasCount(0);
        field("Slot B hold").click();
        press("Space");
        expect(cables()).not().hasCount(0);
        control("FltNord1.Active").click();
        untilValue("FltNord1.Active", 0);
        press("Space");
        expect(cables()).hasCount(0);
        button("Variation 2").click();
        press("ArrowRight", "Space");
        expect(button("Variation 3")).hasAttribute("aria-pressed", "true");
        expect(cables()).hasCount(0);
        expect(page.locator(".percent")).hasText("120%");
        assertThat(rig.g2.performance().settings().slot(Slot.B).hold()).isTrue();
        assertThat(rig.value("FltNord1.Active", 0)).isZero();
    }

    @Test
    void escapeCancelsTypingButKeepsNotes() throws IOException {
        start(Sketch.performance());
        pane("Performance");
        for (String name : List.of("Patch name", "Performance name", "Tempo", "Search modules")) {
            String before = field(name).inputValue();
            field(name).fill("99");
            press("Escape");
            expect(field(name)).hasValue(before);
            expect(field(name)).not().isFocused();
        }
        pane("Patch");
        field("Notes").fill("Kept");
        press("Escape");
        until(() -> rig.patch().notes().equals("Kept"));
        assertThat(List.<Object>of(
                        rig.patch().name(),
                        rig.g2.performance().name(),
                        rig.g2.performance().settings().tempo()))
                .containsExactly("Voice", "Stage", 120);
    }

    @Test
    void escapeCancelsADragAndKeepsTheSelection() throws IOException {
        start(Sketch.voice());
        grip("FltNord1").click();
        pull(grip("FltNord1"), 300, 0);
        press("Escape");
        page.mouse().up();
        expect(page.locator(".module.lifted")).hasCount(0);
        expect(module("FltNord1")).hasAttribute("aria-current", "true");
        pane("Performance");
        pull(page.locator("[data-range=B]"), -60, 0);
        until(() -> rig.g2.performance().settings().slot(Slot.B).lowNote() > 0
                || rig.g2.performance().settings().slot(Slot.B).highNote() < 127);
        press("Escape");
        page.mouse().up();
        until(() -> rig.g2.performance().settings().slot(Slot.B).lowNote() == 0
                && rig.g2.performance().settings().slot(Slot.B).highNote() == 127);
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
        press("Escape");
        expect(module("FltNord1")).hasAttribute("aria-current", "false");
    }

    @Test
    void theCanvasIsAFewStopsAwayAndOneKeyGoesRoundTheRegions() throws IOException {
        start(Sketch.voice());
        int stops = 0;
        for (press("Tab"); !focusIsIn("main") && stops < 100; press("Tab")) {
            stops++;
        }
        assertThat(stops).as("Tab stops before the canvas, with the skip link").isLessThanOrEqualTo(12);
        page.reload();
        page.locator("main").waitFor();
        press("Tab");
        expect(button("Skip to the patch")).isInViewport();
        press("Enter");
        expect(module("OscB1")).isFocused();
        press("Control+k");
        expect(page.locator(".dock")).isFocused();
        for (String region : List.of("footer", ".top", ".tools", "aside", "main", ".dock")) {
            press("Control+F6");
            assertThat(focusIsIn(region)).as(region).isTrue();
        }
        press("Control+Shift+F6");
        expect(module("OscB1")).isFocused();
    }

    @Test
    void theKeysOfAFrenchKeyboardZoomAndChooseVariationsWhileTheyPlay() throws IOException {
        startVirtual(Sketch.voice());
        Locator zoom = page.locator(".percent");
        type("Digit6", "-");
        expect(zoom).hasText("83%");
        type("Equal", "=");
        expect(zoom).hasText("100%");
        type("Equal", "+", "ctrl", "shift");
        expect(zoom).hasText("120%");
        type("Digit2", "é");
        expect(button("Variation 2")).hasAttribute("aria-pressed", "true");
        type("Digit6", "6", "shift");
        expect(button("Variation 6")).hasAttribute("aria-pressed", "true");
    }

    @Test
    void typingWhoseFieldIsTakenAwayRunsNoShortcut() throws IOException {
        start(Sketch.voice());
        pane("Patch");
        field("Notes").click();
        // Time stands still in the page's events, so that a slow machine makes no pause in the typing.
        page.evaluate("Object.defineProperty(Event.prototype, 'timeStamp', { get: () => 1 })");
        page.keyboard().type("Warm");
        rig.g2.panel().focus(Slot.C);
        expect(page.locator("[data-slot=C]")).hasAttribute("aria-pressed", "true");
        page.keyboard().type(" bar");
        expectToast("the field that you were typing in has gone");
        press("Escape", "d");
        until(() -> rig.g2.performance().settings().focus() == Slot.D);
        assertThat(rig.g2.performance().settings().clockRunning()).isFalse();
    }
}
