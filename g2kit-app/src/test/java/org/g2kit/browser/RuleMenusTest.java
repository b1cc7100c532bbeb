package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** What the menus and panes offer under the rules of Clavia's editor. */
class RuleMenusTest extends InABrowser {
    private List<String> entries(Locator on, String... path) {
        menu(on, path);
        expect(page.locator(".menu")).isVisible();
        List<String> labels = page.locator(".menu button span").allTextContents();
        press("Escape");
        return labels;
    }

    private List<Integer> groups() {
        return rig.patch().morphs().in(Variation.FIRST).stream()
                .map(Morph::group)
                .toList();
    }

    @Test
    void menusOfferOnlyWhatIsAllowedAndEachMorphGroupIsASwitch() throws IOException {
        start(new Sketch(Sketch.voice())
                .add(Area.VOICE, "CtrlSend", 1, 0)
                .add(Area.VOICE, "2-In", 1, 3)
                .patch());
        assertThat(entries(control("CtrlSend1.Ctrl")))
                .contains("Knob")
                .noneMatch(label -> label.matches("(Morph|MIDI).*"));
        assertThat(entries(grip("2-In1"), "Replace with"))
                .singleElement()
                .asString()
                .startsWith("4-In");
        pane("Morphs");
        menu(control("FltNord1.Freq"), "Morph groups", "Keyb");
        until(() -> groups().equals(List.of(0, 2)));
        expect(page.locator(".morph-row")).containsText("13.75Hz – 21.1kHz");
        menu(control("FltNord1.Freq"), "Morph with Keyb");
        until(() -> groups().equals(List.of(0)));
        menu(grip("FltNord1"), "Free the controllers");
        until(() -> rig.patch().controllers().size() == 2);
        menu(grip("FltNord1"), "Replace with", "FltClassic");
        expect(module("FltClassic1")).isVisible();
    }

    @Test
    void aModuleGoesOnAPageWhoseButtonsWorkAndTheOverviewIsOneTabStop() throws IOException {
        start(Sketch.voice());
        menu(grip("OscB1"), "Put on a page", "Patch knobs", "Page A1\\s+FltNord1");
        expectToast("in place of FltNord1 Freq");
        pane("Pages");
        for (String mode : List.of("Semi", "Freq", "Factor", "Partial")) {
            button("OscB1 TuneMode " + mode).click();
        }
        expect(button("OscB1 TuneMode Semi")).isVisible();
        button("OscB1 Kbt On").click();
        until(() -> rig.value("OscB1.Kbt") == 0);
        expect(page.locator(".page-chooser button[tabindex='0']")).hasText("A1");
        pane("Overview");
        expect(page.locator(".overview button:not([tabindex='-1'])")).hasCount(1);
        page.locator(".overview button[tabindex='0']").focus();
        press("ArrowRight", "ArrowRight", "ArrowDown");
        expect(page.locator("[data-knob='9']")).isFocused();
    }
}
