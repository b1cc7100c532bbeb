package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Chromium, made to lack what older browsers lack and to lose the key events that macOS loses. */
class OtherBrowsersTest extends InABrowser {
    private void reloadWithStyle(UnaryOperator<String> change) {
        page.route("**/main.css", route -> {
            var response = route.fetch();
            route.fulfill(new Route.FulfillOptions().setResponse(response).setBody(change.apply(response.text())));
        });
        reload();
    }

    private void reload() {
        page.reload();
        page.locator("main").waitFor();
    }

    private static String style(Locator element, String pseudo, String property) {
        return (String) element.first()
                .evaluate(
                        "(node, [pseudo, name]) => getComputedStyle(node, pseudo).getPropertyValue(name)",
                        List.of(pseudo, property));
    }

    /** Drops a file that the page itself refuses, with a message. */
    private void causeAMessage(String name) {
        page.evaluate("""
                name => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([new Uint8Array(2 << 20)], name));
                  dispatchEvent(new DragEvent('drop', { dataTransfer }));
                }""", name);
        expectToast(name);
    }

    private Locator message(String name) {
        return page.locator("#toasts [role=alert]").filter(new Locator.FilterOptions().setHasText(name));
    }

    @Test
    void withoutPopoversMessagesShowAboveThePageAndAboveADialog() throws IOException {
        start(Sketch.voice());
        page.addInitScript("""
                for (const name of ['popover', 'showPopover', 'hidePopover']) delete HTMLElement.prototype[name];
                new MutationObserver(() => document.getElementById('toasts')?.removeAttribute('popover'))
                  .observe(document, { childList: true, subtree: true });""");
        reload();
        causeAMessage("first.pch2");
        expect(message("first.pch2")).isInViewport();
        message("first.pch2").click();
        press("Control+O");
        expect(page.locator("dialog")).isVisible();
        causeAMessage("second.pch2");
        message("second.pch2").click();
        causeAMessage("third.pch2");
        press("Escape");
        expect(page.locator("dialog")).hasCount(0);
        expect(message("third.pch2")).isInViewport();
    }

    @Test
    void aPopoverThatIsHiddenIsNotHiddenAgain() throws IOException {
        start(Sketch.voice());
        // The first versions of the standard made both calls throw when they had nothing to do.
        page.evaluate("""
                () => {
                  for (const [name, needsOpen] of [['hidePopover', true], ['showPopover', false]]) {
                    const real = HTMLElement.prototype[name];
                    HTMLElement.prototype[name] = function () {
                      if (this.matches(':popover-open') !== needsOpen) throw new DOMException(name, 'InvalidStateError');
                      real.call(this);
                    };
                  }
                }""");
        for (String name : List.of("first.pch2", "second.pch2")) {
            causeAMessage(name);
            expect(message(name)).isInViewport();
        }
    }

    @Test
    void withoutAlternativeTextTicksAndFoldersKeepTheirSigns() throws IOException {
        start(Sketch.voice());
        reloadWithStyle(css -> css.replaceAll("(content: ?\"[^\"]*\") ?/", "$1 unknown"));
        page.evaluate("""
                () => document.body.insertAdjacentHTML('beforeend',
                  '<div class="menu"><button aria-checked="true"></button></div><div class="list"><i class="folder"></i></div>')""");
        assertThat(style(page.locator(".menu [aria-checked=true]"), "::before", "content"))
                .isEqualTo("\"✓\"");
        assertThat(style(page.locator(".list .folder"), "::before", "content")).isEqualTo("\"▸\"");
    }

    @Test
    void withoutColorMixPanelsAreNotBlackAndTheChosenLineShows() throws IOException {
        start(Sketch.voice());
        reloadWithStyle(css -> css.replace("color-mix(", "unknown-mix("));
        control("FltNord1.Freq").hover();
        for (String shape : List.of(".face", ".grip", "g:hover > .hit")) {
            assertThat(style(module("FltNord1").locator(shape), "", "fill"))
                    .as(shape)
                    .isNotEqualTo("rgb(0, 0, 0)");
        }
        page.locator("aside .list button").first().hover();
        assertThat(style(page.locator("aside .list button"), "", "background-color"))
                .isNotEqualTo("rgba(0, 0, 0, 0)");
    }

    @Test
    void withoutAriaPropertiesMenusAndDialogsKeepTheirRolesAndNames() throws IOException {
        start(Sketch.voice());
        page.evaluate("""
                () => Object.keys(Element.prototype).filter((name) => /^(aria|role$)/.test(name))
                  .forEach((name) => delete Element.prototype[name])""");
        menu(control("FltNord1.Freq"));
        expect(page.locator(".menu")).hasAttribute("role", "menu");
        Locator submenu = page.locator(".menu [aria-haspopup]").first();
        String label = submenu.locator("span").textContent();
        submenu.press("ArrowRight");
        expect(page.locator(".menu")).not().containsText(label);
        press("Escape");
        control("FltNord1.Freq").press("Enter");
        expect(page.locator("dialog")).hasAttribute("aria-label", "Freq");
        expect(page.locator("dialog input")).hasValue(control("FltNord1.Freq").getAttribute("aria-valuetext"));
    }

    /** Safari refuses a lookbehind before 16.4, and with it the whole script. */
    @Test
    void theScriptHasNoLookbehind() throws IOException {
        start(Sketch.voice());
        String script = (String) page.evaluate("async () => (await fetch('main.js')).text()");
        assertThat(script.contains("WebSocket")).isTrue();
        assertThat(script.lines()
                        .filter(line -> line.contains("(?<=") || line.contains("(?<!"))
                        .count())
                .isZero();
    }

    @Test
    void cmdEndsTheNotesOfKeysButNotThatOfThePointer() throws IOException {
        start(Sketch.voice());
        page.addInitScript(
                "addEventListener('keyup', (event) => { if (event.metaKey) event.stopImmediatePropagation(); }, true)");
        reload();
        pane("Keyboard");
        page.locator("[data-note='61']").hover();
        page.mouse().down();
        page.keyboard().down("a");
        until(() -> rig.g2.heldNotes().size() == 2);
        holding("Meta", () -> page.keyboard().up("a"));
        until(() -> rig.g2.heldNotes().equals(List.of(61)));
        page.mouse().up();
        until(() -> rig.g2.heldNotes().isEmpty());
    }
}
