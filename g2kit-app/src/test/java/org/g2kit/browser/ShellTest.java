package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.g2kit.format.G2Files;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The bars and the status line. */
class ShellTest extends InABrowser {
    private PerformanceSettings settings() {
        return rig.g2.performance().settings();
    }

    private void show(Slot slot) {
        page.locator("[data-slot=" + slot + "]").click();
        expect(page.locator("[data-slot=" + slot + "]")).hasAttribute("aria-pressed", "true");
    }

    private void choose(int variation) {
        button("Variation " + variation).click();
        expect(button("Variation " + variation)).hasAttribute("aria-pressed", "true");
    }

    /** Steps the cutoff up, and returns it for the first three variations. They start at 64, 75 and 75. */
    private List<Integer> stepCutoff(Slot slot) {
        String before = control("FltNord1.Freq").getAttribute("data-value");
        control("FltNord1.Freq").press("ArrowUp");
        expect(control("FltNord1.Freq")).not().hasAttribute("data-value", before);
        return IntStream.range(0, 3)
                .mapToObj(index ->
                        rig.g2.performance().patch(slot).value(sketch().param("FltNord1.Freq"), new Variation(index)))
                .toList();
    }

    @Test
    void editingTogetherBelongsToOnePatchAndShows() throws IOException {
        start(Sketch.performance());
        Locator together = page.locator(".together");
        holding("Shift", () -> button("Variation 2").click());
        show(Slot.C);
        assertThat(stepCutoff(Slot.C)).containsExactly(65, 75, 75);
        expect(together).isHidden();
        show(Slot.A);
        expect(together).containsText("that you set go to variations 1 and 2.");
        assertThat(stepCutoff(Slot.A)).containsExactly(65, 65, 75);
        choose(3);
        expect(together).containsText("Variation 3 is edited alone.");
        assertThat(stepCutoff(Slot.A)).containsExactly(65, 65, 76);
        button("Stop editing together").click();
        expect(together).isHidden();

        holding("Shift", () -> button("Variation 1").click());
        expect(together).containsText("variations 1 and 3");
        G2Files.write(Sketch.voice(), dir.resolve("Other.pch2"), false);
        saveAs("Mine.pch2");
        press("Control+o");
        answer(dir.resolve("Other.pch2").toString());
        expect(field("Patch name")).hasValue("Other");
        expect(together).isHidden();
        assertThat(stepCutoff(Slot.A)).containsExactly(65, 75, 75);
    }

    @Test
    void anAuditionIsNamedAfterTheMutatorAndIsEditedAlone() throws IOException {
        start(Sketch.voice());
        pane("Mutator");
        button("Mutate").click();
        page.locator("[data-box=child2] svg").click();
        until(() -> rig.patch().description().variation().equals(Variation.SCRATCH));
        expect(page.locator(".variations [aria-pressed=true]")).containsText("Mutator");
        holding(
                "Shift",
                () -> page.locator(".variations").getByLabel("Variation 2").click());
        assertThat(stepCutoff(Slot.A)).containsExactly(64, 75, 75);
        page.locator("header nav").getByText("Patch").click();
        expect(page.locator(".menu")).not().containsText(Pattern.compile("variation 10", Pattern.CASE_INSENSITIVE));
        menu("Keep the Mutator's sound as", "3");
        until(() -> rig.value("FltNord1.Freq", 2) == rig.value("FltNord1.Freq", Variation.SCRATCH.index()));
        page.locator(".variations").getByText("Mutator").click();
        expect(page.locator(".variations")).not().containsText("Mutator");
    }

    @Test
    void theStatusLineGoesWhenItIsNoLongerTrue() throws IOException {
        start(Sketch.performance());
        Locator said = page.locator("#said");
        saveAs("Mine.pch2");
        control("FltNord1.Freq").press("ArrowUp");
        expect(said).isEmpty();
        menu(button("Variation 1"), "Copy variation 1 to", "2");
        expect(said).hasText("Copied.");
        press("c");
        expect(said).isEmpty();
        saveAs("Other.pch2");
        button("File").click();
        menu("New patch");
        expect(said).isEmpty();
    }

    @Test
    void theTopBarHasTheClockTheTempoAndThePerformance() throws IOException {
        start(Sketch.performance());
        Locator performance = page.locator("header .performance");
        Locator tempo = page.locator("header").getByLabel("Tempo");
        expect(performance).containsText("Stage");
        expect(performance.locator(".unsaved")).isHidden();
        tempo.fill("97");
        tempo.press("Enter");
        button("Run the master clock").click();
        expect(button("Run the master clock")).hasAttribute("aria-pressed", "true");
        assertThat(List.<Object>of(settings().tempo(), settings().clockRunning()))
                .containsExactly(97, true);
        expect(performance.locator(".unsaved")).isVisible();
        tempo.fill("500");
        tempo.blur();
        expectToast("Tempo goes from 30 to 240");
        expect(tempo).hasValue("97");
        performance.click();
        select("Mode", "Patch");
        expect(performance).containsText("No performance");
    }

    @Test
    void aSlotThatIsOffHasNoVoicesAndIsNotChosenByItsKey() throws IOException {
        start(Sketch.performance());
        expect(page.locator(".voices .over")).isHidden();
        menu(page.locator("[data-slot=C]"), "On");
        until(() -> !settings().slot(Slot.C).enabled());
        press("c");
        expectToast("Slot C is off");
        assertThat(settings().focus()).isEqualTo(Slot.A);
        show(Slot.C);
        expect(field("Patch name")).hasValue("Sixteen letters!");
        expect(page.locator(".voices .over")).hasText("(0)");
        pane("Performance");
        field("Slot A keyboard").click();
        expectToast("only one with the keyboard");
        expect(field("Slot A keyboard")).isChecked();
    }
}
