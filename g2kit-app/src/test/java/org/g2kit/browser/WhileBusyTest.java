package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.g2kit.editor.Turnstile;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The page, while the synth is slow to answer. */
class WhileBusyTest extends InABrowser {
    @Test
    void aKnobAndAMorphAreDrawnUnderThePointerBeforeTheSynthHasThem() throws IOException {
        start(Sketch.voice());
        Locator knob = control("FltNord1.Freq");
        Turnstile edits = rig.hold(Request.Change.class);
        drag(knob, 0, 300);
        expect(knob).hasAttribute("data-value", "0");
        holding("Control", () -> drag(control("OscB1.Coarse"), 0, -40));
        expect(control("OscB1.Coarse").locator(".morph")).hasCount(1);
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();

        edits.close();
        untilValue("FltNord1.Freq", 0);
        until(() -> rig.patch().morphs().in(Variation.FIRST).size() == 2);
    }

    @Test
    void aKnobGoesBackIfItsMoveIsRefused() throws IOException {
        start(Sketch.voice());
        Locator knob = control("FltNord1.Freq");
        pull(knob, 0, 0);
        rig.g2.panel().load(Address.A, Sketch.voice().withName("Next"));
        expect(field("Patch name")).hasValue("Next");
        page.mouse().move(0, 800);
        page.mouse().up();
        expectToast("holds another patch");
        expect(knob).hasAttribute("data-value", "64");
    }

    @Test
    void aBackupShowsItsProgressAndIsCancelled() throws IOException {
        start(Sketch.voice());
        for (int location = 1; location <= 3; location++) {
            rig.g2.panel().store(Address.A, new BankLocation(Kind.PATCH, 1, location));
        }
        Turnstile reads = rig.hold(Request.ReadLocation.class);
        reads.passOne();
        Path folder = Files.createDirectories(dir.resolve("backups"));
        button("Banks").click();
        button("Back up…").click();
        pickFolder(folder, "Back up");
        expect(page.locator("footer .progress")).containsText("Reading patch 1:1");
        button("Cancel").click();
        expect(page.locator("footer .progress")).hasCount(0);
        reads.close();
        expectToast("The backup was cancelled");
    }

    @Test
    void aQuestionThatComesLateIsNotAnsweredByTyping() throws IOException {
        start(Sketch.voice());
        rig.g2.panel().store(Address.A, new BankLocation(Kind.PATCH, 1, 1));
        button("Banks").click();
        button("More for 1:1").click();
        Turnstile names = rig.hold(Request.ListNames.class);
        menu("Clear");
        names.awaitArrival();
        page.evaluate(
                "() => { const now = performance.now.bind(performance); performance.now = () => now() + 60_000; }");
        names.close();
        expect(page.locator("dialog .question")).isFocused();
        press("Space", "Enter");
        agree("'Voice'");
        expect(button("More for 1:1")).hasCount(0);
    }
}
