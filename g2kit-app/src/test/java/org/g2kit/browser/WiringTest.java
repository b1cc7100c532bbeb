package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import java.io.IOException;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Making, pulling and hiding cables. */
class WiringTest extends OnTheCanvas {
    @Test
    void hiddenCablesLeaveTheirPlugsAndANewOneShows() throws IOException {
        start(Sketch.voice());
        Locator cables = page.locator("#voice .cables .cable");
        button("Show red cables").click();
        expect(cables).hasCount(0);
        expect(page.locator("#voice .stub")).hasCount(7);
        drag(jack("OscB1.Out output"), jack("FltNord1.Pitch input"));
        expect(cables).hasCount(1);
        command("Hide cables");
        expect(cables).hasCount(0);
        expect(page.locator("#voice .stub")).hasCount(8);
        drag(jack("EnvADSR1.Env output"), jack("OscB1.Pitch input"));
        expect(cables).hasCount(1);
    }

    @Test
    void plugsThatAreDroppedOnNothingAreDisconnectedAndNothingElseHappens() throws IOException {
        start(Sketch.voice());
        Spot left = middle(jack("2-Out1.InL input"));
        page.mouse().click(left.x(), left.y());
        page.mouse().down(new Mouse.DownOptions().setClickCount(2));
        moveTo(left.plus(300, -50));
        page.mouse().up(new Mouse.UpOptions().setClickCount(2));
        expect(page.locator("#voice .cables .cable")).not().hasCount(4);
        expect(page.locator("dialog")).hasCount(0);
        assertThat(joins("EnvADSR1.Out", "2-Out1.InR")).isTrue();

        drag(jack("OscB1.Pitch input"), jack("FltNord1.Pitch input"));
        expect(page.locator("#voice .cables .white")).hasCount(1);
        menu(jack("OscB1.Pitch input"));
        expect(page.locator(".menu button:disabled")).containsText(new String[] {"Colour"});
    }

    @Test
    void aFedInputOffersToReplaceItsSource() throws IOException {
        start(Sketch.voice());
        drag(jack("OscB1.Out output"), jack("EnvADSR1.In input"));
        expect(page.locator("dialog .question")).containsText("FltNord1 Out");
        button("Cancel").click();
        expectUntouched(Sketch.voice());
        drag(jack("OscB1.Out output"), jack("EnvADSR1.In input"));
        agree("OscB1 Out");
        until(() -> joins("OscB1.Out", "EnvADSR1.In"));

        jack("FltNord1.Out output").press("Enter");
        answer("2-out inl");
        agree("EnvADSR1 Out");
        until(() -> joins("FltNord1.Out", "2-Out1.InL"));
    }

    @Test
    void helpGoesWhenThePointerOrTheFocusLeaves() throws IOException {
        start(Sketch.voice());
        Locator said = page.locator("#said");
        grip("OscB1").hover();
        expect(said).containsText("Osc");
        moveTo(in(module("OscB1"), 1.5, 0.5));
        expect(said).isEmpty();
        jack("OscB1.Out output").hover();
        expect(said).containsText("FltNord1 In");
        page.mouse().move(2, 2);
        expect(said).isEmpty();
        jack("FltNord1.Out output").focus();
        expect(said).containsText("EnvADSR1 In");
        button("File").focus();
        expect(said).isEmpty();
        expect(page.locator("[data-tracing]")).hasCount(0);
    }

    @Test
    void aFingerReachesJacksFromAfarButLeavesKnobsTheirOwn() throws IOException {
        start(Sketch.voice(), new Browser.NewContextOptions().setHasTouch(true));
        Spot from = middle(jack("2-Out1.InR input")).plus(19, 0);
        Spot to = middle(jack("OscB1.Out output")).plus(19, 0);
        touch("touchStart", from);
        touch("touchMove", to.plus(0, 60));
        page.locator("[data-replaces]").first().waitFor();
        touch("touchMove", to);
        touch("touchEnd");
        agree("2-Out1 InR");
        until(() -> joins("OscB1.Out", "2-Out1.InR"));

        Spot knob = in(control("FltNord1.PitchMod"), 0.1, 0.5);
        touch("touchStart", knob);
        touch("touchMove", knob.plus(0, -200));
        touch("touchEnd");
        untilValue("FltNord1.PitchMod", 127);
    }
}
