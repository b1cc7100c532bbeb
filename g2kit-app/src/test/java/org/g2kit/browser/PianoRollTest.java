package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class PianoRollTest extends InABrowser {
    private void open(boolean hasTouch) throws IOException {
        start(Sketch.named("Line").add("SeqNote").patch(), new Browser.NewContextOptions().setHasTouch(hasTouch));
        pane("Piano roll");
    }

    private Locator cell(int step, int note) {
        return page.locator("[data-cell='" + step + ":" + note + "']");
    }

    private Locator step(int number) {
        return page.locator(".roll [aria-label='Step " + number + "']");
    }

    private List<Integer> row(String name) {
        return IntStream.rangeClosed(1, 16)
                .mapToObj(step -> rig.value("SeqNote1." + name + step))
                .toList();
    }

    private int scrolled() {
        return ((Number) page.locator(".roll").evaluate("roll => roll.scrollTop")).intValue();
    }

    private void moveTo(Locator target) {
        BoundingBox box = target.boundingBox();
        page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    }

    /** An edit that comes after all that the page has sent so far. */
    private void expectNoStepChanged() {
        control("SeqNote1.Length").press("Home");
        untilValue("SeqNote1.Length", 0);
        assertThat(row("Step")).containsOnly(64);
        assertThat(row("Event")).containsOnly(0);
    }

    @Test
    void theWheelScrollsWhereverItIs() throws IOException {
        open(false);
        for (Locator under : List.of(cell(3, 64), step(5))) {
            int before = scrolled();
            step(5).focus();
            moveTo(under);
            page.mouse().wheel(0, -120);
            until(() -> scrolled() < before || !row("Step").stream().allMatch(note -> note == 64));
        }
        expectNoStepChanged();
        expect(step(5)).hasText("E4 ↓");
    }

    @Test
    void aFingerScrollsAndOnlyATapSetsANote() throws IOException {
        open(true);
        CDPSession device = page.context().newCDPSession(page);
        for (Locator under : List.of(cell(3, 64), step(5))) {
            int before = scrolled();
            BoundingBox box = under.boundingBox();
            for (int move = 0; move <= 6; move++) {
                device.send("Input.dispatchTouchEvent", touch(move == 0 ? "touchStart" : "touchMove", box, move * 8));
            }
            device.send("Input.dispatchTouchEvent", json("{type: 'touchCancel', touchPoints: []}"));
            until(() -> scrolled() > before || !row("Event").stream().allMatch(gate -> gate == 0));
        }
        expectNoStepChanged();
        cell(1, 60).tap();
        untilValue("SeqNote1.Step1", 60);
        untilValue("SeqNote1.Event1", 1);
    }

    private static JsonObject touch(String type, BoundingBox from, int up) {
        return json("{type: '" + type + "', touchPoints: [{x: " + (from.x + 8) + ", y: " + (from.y + 6 - up) + "}]}");
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    @Test
    void rowsAreNamedAndAFastStrokeSkipsNoStep() throws IOException {
        open(false);
        assertThat(page.locator(".roll .names > *").getByText("F#4").boundingBox().y)
                .isEqualTo(cell(1, 66).boundingBox().y);
        moveTo(cell(2, 61));
        page.mouse().down();
        moveTo(cell(8, 67));
        page.mouse().up();
        untilValue("SeqNote1.Event8", 1);
        assertThat(row("Step")).startsWith(64, 61, 62, 63, 64, 65, 66, 67, 64);
        assertThat(row("Event")).startsWith(0, 1, 1, 1, 1, 1, 1, 1, 0);
        expect(step(7)).hasText("F#4");
        press("Control+Z");
        untilValue("SeqNote1.Event2", 0);
        assertThat(row("Step")).containsOnly(64);

        step(1).focus();
        press("ArrowRight", "Enter");
        untilValue("SeqNote1.Event2", 1);
        press("PageUp", "PageUp");
        untilValue("SeqNote1.Step2", 84);
        expect(step(2)).hasText("C6");
        expect(page.locator(".roll [tabindex='0']")).hasCount(1);
    }
}
