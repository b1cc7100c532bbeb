package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Each part of the page is clean under axe-core in both themes, and fits on a phone. */
class AccessibilityTest extends InABrowser {
    /** Finds what is printed over its own edge or over a neighbour, and what no scrolling brings into the window. */
    private static final String MISFITS = """
            selector => {
              const name = (node) => `'${node.getAttribute('aria-label') ?? node.textContent.trim()}'`;
              const scrolls = (node) => node && (/auto|scroll/.test(getComputedStyle(node).overflowX)
                ? node : scrolls(node.parentElement));
              const nodes = [...document.querySelectorAll(`:is(${selector}) :is(button, input, select, textarea, .dial)`)]
                .filter((node) => node.getClientRects().length > 0 && !node.closest('svg *'));
              const boxes = nodes.map((node) => node.getBoundingClientRect());
              return nodes.flatMap((node, i) => {
                const box = boxes[i];
                const covers = (other, k) => k > i && scrolls(other) === scrolls(node) && !node.contains(other)
                  && Math.min(box.right, boxes[k].right) - Math.max(box.left, boxes[k].left) > 2
                  && Math.min(box.bottom, boxes[k].bottom) - Math.max(box.top, boxes[k].top) > 2;
                const frame = (scrolls(node) ?? node).getBoundingClientRect();
                const spills = node.matches('button') && getComputedStyle(node).overflowX === 'visible'
                  && node.scrollWidth > node.clientWidth + 1;
                return [
                  ...(spills ? [`${name(node)} is too narrow for its text`] : []),
                  ...nodes.filter(covers).map((other) => `${name(node)} overlaps ${name(other)}`),
                  ...(!scrolls(scrolls(node)?.parentElement)
                    && (frame.right > innerWidth + 1 || frame.bottom > innerHeight + 1) ? [`${name(node)} is out of reach`] : []),
                ];
              }).slice(0, 4);
            }""";

    private final List<String> found = new ArrayList<>();

    /** With a sequencer, so that the piano roll is offered, and a global knob. */
    private static Performance performance() {
        Patch patch = new Sketch(Sketch.voice()).add("SeqNote").patch();
        return Sketch.performance().withPatch(Slot.A, patch);
    }

    private void audit(String what, String selector) {
        page.locator(selector).first().waitFor();
        Axe.violations(page, selector).forEach(line -> found.add(what + ": " + line));
    }

    private void measure(String what, String selector) {
        ((List<?>) page.evaluate(MISFITS, selector))
                .forEach(line -> found.add(what + " at " + page.viewportSize().width + " px: " + line));
    }

    private List<String> panes() {
        return page.locator("footer nav button").allTextContents().stream()
                .map(label -> label.replaceAll("\\(.*", "").strip())
                .toList();
    }

    private void sidebar(String name) {
        page.locator("aside").getByText(name).first().click();
        expect(page.locator("aside")).hasAttribute("aria-label", name);
    }

    private void expectNothingFound() {
        assertThat(found).isEmpty();
    }

    @Test
    void axeFindsWhatIsWrong() throws IOException {
        start(Sketch.voice());
        page.evaluate("""
                document.querySelector('footer').insertAdjacentHTML('beforeend',
                  '<div id="wrong"><button></button><p style="color:#eee">Pale</p></div>')""");
        assertThat(Axe.violations(page, "#wrong"))
                .anyMatch(line -> line.startsWith("button-name"))
                .anyMatch(line -> line.startsWith("color-contrast (light)"))
                .noneMatch(line -> line.startsWith("color-contrast (dark)"));
    }

    @Test
    void thePageWithEachPaneAndSidebar() throws IOException {
        start(performance());
        page.setViewportSize(1280, 800);
        holding("Shift", () -> button("Variation 2").click());
        menu(jack("OscB1.Out output"), "Pin as a scope");
        page.locator("#scopes .scope").waitFor();
        audit("The page", "html");
        measure("The bars", "header, footer");
        for (String name : panes()) {
            pane(name);
            audit(name, ".dock");
        }
        for (String name : List.of("Library", "Banks", "History")) {
            sidebar(name);
            audit(name, "aside");
        }
        audit("The page with a pane", "html");
        expectNothingFound();
    }

    @Test
    void menusDialogsAndMessages() throws IOException {
        start(Sketch.voice());
        button("View").click();
        audit("A menu of the bar", "html");
        press("Escape");
        for (Locator owner : List.of(control("FltNord1.Freq"), grip("FltNord1"), jack("OscB1.Out output"))) {
            owner.click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
            audit("A menu of the canvas", ".menu");
            press("Escape");
        }
        control("FltNord1.Freq").press("ArrowUp");
        page.setViewportSize(390, 844);
        button("Back to the patch").click();
        control("FltNord1.Freq").waitFor();
        for (String key : List.of("Enter", "?", "F1", "Control+o", "Control+Shift+S")) {
            control("FltNord1.Freq").press(key);
            page.locator("dialog").waitFor();
            audit("The dialog of " + key, "html");
            measure("The dialog of " + key, "dialog");
            press("Escape");
            expect(page.locator("dialog")).hasCount(0);
        }
        control("FltNord1.Freq").press("Enter");
        answer("no number");
        audit("A message", "#toasts p");
        button("File").click();
        menu("New patch");
        page.locator("dialog").waitFor();
        audit("A question", "html");
        measure("A question", "dialog");
        expectNothingFound();
    }

    @Test
    void onAPhoneUprightAndOnItsSide() throws IOException {
        start(performance(), new Browser.NewContextOptions().setHasTouch(true).setIsMobile(true));
        page.setViewportSize(390, 844);
        for (String name : List.of("Modules", "Library", "History", "Banks")) {
            sidebar(name);
            audit(name, "aside");
            measure(name, "aside");
        }
        button("Organise…").click();
        audit("The organiser", ".organiser");
        measure("The organiser", ".organiser");
        button("Done").click();
        for (String name : panes()) {
            pane(name);
            audit(name, ".dock");
            measure(name, ".dock");
        }
        audit("The page", "html");
        measure("The bars", "header, footer");
        page.setViewportSize(844, 390);
        for (String name : panes()) {
            pane(name);
            measure(name, ".dock");
        }
        measure("The bars", "header, footer");
        assertThat(page.locator("main").boundingBox().height).isGreaterThanOrEqualTo(60);
        expectNothingFound();
    }
}
