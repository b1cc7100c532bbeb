package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The gestures on knobs, sliders and buttons. */
class TurningTest extends OnTheCanvas {
    private static final String FREQ = "FltNord1.Freq";

    /** Dates the wheel's events two seconds apart, as the notches of someone who reads in between. */
    private void pauseBetweenNotches() {
        page.evaluate("""
                () => {
                  let ahead = 0;
                  const real = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp').get;
                  Object.defineProperty(Event.prototype, 'timeStamp', { get() { return real.call(this) + ahead; } });
                  addEventListener('wheel', () => setTimeout(() => { ahead += 2000; window.notches++; }), true);
                  window.notches = 0;
                }""");
    }

    private void notch(double dx, double dy) {
        double before = number("notches");
        page.mouse().wheel(dx, dy);
        until(() -> number("notches") > before);
    }

    private void untilScrolled(String side, int to) {
        until(() -> number("document.getElementById('voice').scroll" + side) == to);
    }

    @Test
    void scrollingTurnsNothingButTheWheelTurnsAKnobThatIsAimedAt() throws IOException {
        start(wideVoice());
        pauseBetweenNotches();
        Spot knob = middle(control(FREQ));
        Spot title = middle(grip("FltNord1"));
        page.evaluate("document.getElementById('voice').scrollTop = 0");
        moveTo(new Spot(knob.x(), title.y()));
        int distance = (int) (knob.y() - title.y());
        notch(0, distance);
        untilScrolled("Top", distance);
        // The knob has slid under a hand that is not quite still.
        moveTo(new Spot(knob.x() + 2, title.y() + 1));
        notch(0, 100);
        untilScrolled("Top", distance + 100);
        notch(0, -distance - 100);
        untilScrolled("Top", 0);

        moveTo(knob);
        notch(100, 10);
        untilScrolled("Left", 100);
        moveTo(middle(grip("FltNord1")).plus(0, -30));
        moveTo(middle(control(FREQ)));
        // Two fingers on a trackpad begin gently.
        notch(0, 6);
        untilScrolled("Top", 16);
        expectUntouched(wideVoice());

        page.evaluate("document.getElementById('voice').scrollTo(0, 0)");
        moveTo(title);
        moveTo(knob);
        notch(0, -100);
        untilValue(FREQ, 67);
        control(FREQ).click();
        notch(0, -45);
        untilValue(FREQ, 70);

        command("wheel turns only");
        moveTo(middle(control("FltNord1.Res")));
        notch(0, -100);
        untilAllIsDone();
        assertThat(rig.value("FltNord1.Res")).isZero();
    }

    private void escape() {
        press("Escape");
        page.mouse().up();
    }

    @Test
    void escapeTakesBackEveryKindOfDrag() throws IOException {
        Patch patch = new Sketch(Sketch.voice()).add(Area.VOICE, "SeqVal", 1, 0).patch();
        start(patch);
        pull(control(FREQ), 0, -120);
        untilValue(FREQ, 127);
        escape();
        untilValue(FREQ, 64);
        expect(module("FltNord1")).hasAttribute("aria-current", "true");

        holding("Control", () -> pull(control("FltNord1.Res"), 0, -60));
        until(() -> rig.patch().morphs().in(Variation.FIRST).size() == 2);
        escape();
        pullThrough(in(well(1), 0.5, 0), in(well(4), 0.5, 0));
        untilValue("SeqVal1.Step4", 127);
        escape();
        pull(grip("OscB1"), 300, 200);
        escape();
        pullThrough(middle(jack("EnvADSR1.Env output")), middle(jack("FltNord1.Pitch input")));
        escape();
        holding("Control", () -> pull(jack("OscB1.Out output"), 100, 200));
        escape();
        pull(page.locator("[role=separator]"), 0, -150);
        escape();
        pull(page.locator("aside .list button").first(), 0, 5);
        escape();

        grip("EnvADSR1").click();
        Spot outside = in(module("SeqVal1"), 1.2, 0.5);
        pullThrough(outside, middle(module("OscB1")));
        expect(page.locator(".module.selected")).hasCount(2);
        escape();
        expect(page.locator(".module.selected")).hasCount(1);
        expect(module("EnvADSR1")).hasAttribute("aria-current", "true");
        expectUntouched(patch);
        assertThat(rig.patch().description().splitter())
                .isEqualTo(patch.description().splitter());
    }

    private Locator well(int step) {
        return control("SeqVal1.Step" + step).locator(".well");
    }

    private List<Integer> row(String name) {
        return IntStream.rangeClosed(1, 6)
                .mapToObj(step -> rig.value("SeqVal1." + name + step))
                .toList();
    }

    @Test
    void aStrokeDrawsAcrossSlidersAndButtonsAsOneStep() throws IOException {
        Patch patch = Sketch.named("Steps").add("SeqVal").patch();
        start(patch);
        List<Integer> first = row("Step");
        pullThrough(in(well(1), 0.5, 0.999));
        page.mouse().move(in(well(5), 0.5, 0).x(), in(well(5), 0.5, 0).y());
        page.mouse().up();
        untilValue("SeqVal1.Step5", 127);
        // The gap before the second group of four lengthens the line.
        assertThat(row("Step")).containsExactly(0, 30, 61, 91, 127, first.get(5));
        press("Control+z");
        until(() -> row("Step").equals(first));

        // A hand that drifts while it pulls one slider leaves the next alone.
        Spot third = in(well(3), 0.5, 0.9);
        dragThrough(third, third.plus(0, -110), third.plus(20, -140));
        untilValue("SeqVal1.Step3", 127);
        assertThat(rig.value("SeqVal1.Step4")).isEqualTo(first.get(3));

        control("SeqVal1.Event3").click();
        untilValue("SeqVal1.Event3", 1);
        dragThrough(middle(control("SeqVal1.Event2")), middle(control("SeqVal1.Event5")));
        until(() -> row("Event").equals(List.of(0, 1, 1, 1, 1, 0)));
        press("Control+z");
        until(() -> row("Event").equals(List.of(0, 0, 1, 0, 0, 0)));
    }

    @Test
    void knobsStepAndTurnInTheChosenWayAndMorphsReadInUnits() throws IOException {
        start(new Sketch(Sketch.voice()).add(Area.VOICE, "Compress", 1, 0).patch());
        control(FREQ).hover();
        expect(page.locator(".readout")).hasText("Freq 554.4Hz");
        Spot up = middle(page.locator(".steppers .up"));
        page.mouse().dblclick(up.x(), up.y());
        untilValue(FREQ, 66);
        expect(page.locator("dialog")).hasCount(0);
        Spot down = middle(page.locator(".steppers .down"));
        page.mouse().click(down.x(), down.y());
        untilValue(FREQ, 65);

        command("Turn knobs: Circular");
        page.reload();
        Spot centre = middle(control(FREQ).locator(".cap"));
        pullThrough(centre.plus(0, -5), centre.plus(60, 0));
        untilValue(FREQ, 106);
        expect(page.locator(".readout")).hasText("Freq 6.27kHz");
        moveTo(centre.plus(-60, 0));
        untilValue(FREQ, 21);
        page.mouse().up();
        command("Turn knobs: Vertical");
        drag(control(FREQ), 80, -30);
        untilValue(FREQ, 41);
        command("Turn knobs: Horizontal");
        drag(control(FREQ), 30, 80);
        untilValue(FREQ, 61);

        holding("Control", () -> pull(control(FREQ), 200, 0));
        expect(page.locator(".readout")).containsText("21.1kHz");
        expect(page.locator("#said")).containsText("21.1kHz");
        page.mouse().up();
        expect(page.locator("#said")).isEmpty();
        press("F6");
        expect(module("FltNord1").locator(".tag")).containsText("21.1kHz");

        Patch before = rig.patch();
        holding("Control", () -> pull(control("Compress1.Threshold"), 60, 0));
        expect(page.locator("#said")).hasText("Threshold takes no morph.");
        page.mouse().up();
        press("Control+ArrowUp");
        untilAllIsDone();
        assertThat(rig.differencesFrom(before)).isEmpty();
        expect(page.locator("#toasts [role=alert]")).hasCount(0);
    }

    @Test
    void aTapBringsStepButtonsForAFinger() throws IOException {
        start(Sketch.voice(), new Browser.NewContextOptions().setHasTouch(true));
        control(FREQ).tap();
        assertThat(page.locator(".steppers .up").boundingBox().height).isGreaterThanOrEqualTo(36);
        page.locator(".steppers .up").tap();
        untilValue(FREQ, 65);
        grip("OscB1").tap();
        expect(page.locator(".steppers")).isHidden();
    }

    @Test
    void aDragDoesNotGoOnInAnotherVariation() throws IOException {
        start(Sketch.voice());
        pull(control(FREQ), 0, -120);
        untilValue(FREQ, 127);
        press("2");
        expect(button("Variation 2")).hasAttribute("aria-pressed", "true");
        moveTo(middle(control(FREQ)).plus(0, -40));
        page.mouse().up();
        untilAllIsDone();
        assertThat(List.of(rig.value(FREQ, 0), rig.value(FREQ, 1)))
                .containsExactly(127, Sketch.voice().value(sketch().param(FREQ), Variation.button(2)));
    }

    @Test
    void aPinchThatBeginsOnRandomLeavesTheSteps() throws IOException {
        Patch patch = Sketch.named("Steps").add("SeqVal").patch();
        start(patch, new Browser.NewContextOptions().setHasTouch(true));
        Spot random = middle(control("SeqVal1.Random"));
        touch("touchStart", random);
        touch("touchStart", random, random.plus(60, 0));
        touch("touchMove", random, random.plus(120, 0));
        touch("touchEnd");
        expectUntouched(patch);
        control("SeqVal1.Random").tap();
        until(() -> !rig.differencesFrom(patch).isEmpty());
    }
}
