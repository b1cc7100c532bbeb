package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.g2kit.edit.Breeder;
import org.g2kit.edit.Genome;
import org.g2kit.edit.MutationRate;
import org.g2kit.edit.Sound;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Playing, the Mutator and Adjuster, and the aids to editing. */
class SoundDesignTest extends InABrowser {
    private Locator box(String name) {
        return page.locator("[data-box=" + name + "]");
    }

    private List<Integer> sound(int variation) {
        return Sound.of(rig.patch(), new Variation(variation)).values();
    }

    private void untilHeld(Integer... notes) {
        until(() -> rig.g2.heldNotes().equals(List.of(notes)));
    }

    @Test
    void keysPlayAndNoNoteOutlivesItsTab() throws IOException {
        start(Sketch.voice());
        pane("Keyboard");
        holding("a", () -> holding("d", () -> untilHeld(48, 52)));
        untilHeld();
        assertThat(rig.g2.performance().settings().focus()).isEqualTo(Slot.A);
        button("Drone").click();
        page.locator("[data-note='61']").click();
        untilHeld(61);
        AtomicInteger frames = new AtomicInteger();
        rig.g2.faults(request -> {
            frames.incrementAndGet();
            return Fault.NONE;
        });
        button("Repeat").click();
        until(() -> frames.get() >= 4);
        Page playing = page;
        page = visit(rig.editor.url());
        playing.close();
        untilHeld();
    }

    @Test
    void theMutatorAuditionsWithoutChangingAndItsSeedRepeats() throws IOException {
        start(Sketch.voice());
        List<Integer> mother = sound(0);
        pane("Mutator");
        enter("Seed", 7);
        button("Mutate").click();
        expect(box("child0")).hasAttribute("aria-pressed", "true");
        box("child2").click();
        expect(box("child2")).hasAttribute("aria-pressed", "true");
        Patch voice = Sketch.voice();
        assertThat(sound(9))
                .isEqualTo(new Breeder(voice, Breeder.Locks.AT_FIRST, 7)
                        .mutate(Genome.of(voice, Variation.FIRST, 7), MutationRate.AT_FIRST)
                        .children()
                        .get(2)
                        .moduleValues(voice))
                .isNotEqualTo(mother);
        control("FltNord1.Res").press("End");
        expect(box("child2").locator(".unsaved")).isVisible();
        List<Integer> child = sound(9);
        assertThat(sound(0)).isEqualTo(mother);
        page.reload();
        pane("Mutator");
        expect(box("child2").locator("svg")).isVisible();
        expect(box("child2")).hasAttribute("aria-pressed", "true");
        drag(box("child2"), box("variation4"));
        until(() -> sound(4).equals(child));
        press("Control+z");
        until(() -> !sound(4).equals(child));
        press("Control+s");
        answer(dir.resolve("Heard.pch2").toString());
        page.locator("dialog select").selectOption(new SelectOption().setIndex(2));
        agree("child 3");
        expect(page.locator("#said")).containsText("Saved the ");
        assertThat(Sound.of((Patch) G2Files.read(dir.resolve("Heard.pch2")).document(), Variation.button(3))
                        .values())
                .isEqualTo(child);
    }

    @ParameterizedTest
    @ValueSource(strings = {"i", "x", "n"})
    void childrenOfEachKindGoThroughStorageToTheVariations(String key) throws IOException {
        start(Sketch.voice());
        pane("Mutator");
        enter("Seed", 1);
        button("Solo Envelope").click();
        button("Randomize").click();
        expect(box("child0").locator("svg")).isVisible();
        drag(box("child0"), box("father"));
        expect(box("father").locator("svg")).isVisible();
        String before = box("child3").innerHTML();
        press(key);
        until(() -> !box("child3").innerHTML().equals(before));
        drag(box("child3"), box("store1"));
        List<Integer> old = sound(1);
        button("Keep storage row 1 as the variations").click();
        until(() -> !sound(1).equals(old));
        assertThat(rig.value("FltNord1.Freq", 1)).as("locked, so the mother's").isEqualTo(64);
    }

    @Test
    void theAdjusterShiftsItsKindAndTheCentreRestoresIt() throws IOException {
        start(Sketch.voice());
        Patch before = rig.patch();
        pane("Adjuster");
        drag(field("Release"), 0, -40);
        until(() -> !rig.patch().equals(before));
        assertThat(rig.differencesFrom(before)).singleElement().asString().contains("Release");
        press("0");
        until(() -> rig.differencesFrom(before).isEmpty());
    }

    @Test
    void modulesAreFoundReplacedKeptAsBlocksAndTidiedAway() throws IOException {
        start(Sketch.voice());
        press("/");
        answer("fltnord1 res");
        expect(control("FltNord1.Res")).isFocused();
        grip("FltNord1").hover();
        expect(page.locator("#said")).containsText("Filter");
        menu(grip("FltNord1"), "Replace", "FltClassic");
        expect(module("FltClassic1")).isVisible();
        assertThat(rig.patch().voice().cables()).hasSize(4);
        menu(grip("FltClassic1"), "Save as a building block");
        answer("My/filter");
        button("Blocks").click();
        button("My_filter").click();
        expect(module("FltClassic2")).isVisible();
        assertThat(rig.patch().voice().module(5).orElseThrow().value(0, Variation.FIRST))
                .isEqualTo(64);
        button("Patch").first().click();
        menu("Delete unused modules");
        until(() -> rig.patch().voice().modules().size() == 4);
        menu(jack("2-Out1.InL input"), "Break");
        menu(jack("2-Out1.InL input"), "Delete unused cables");
        until(() -> rig.patch().voice().cables().size() == 2);
    }

    @Test
    void thePianoRollSetsNotesAndRests() throws IOException {
        start(Sketch.named("Line").add("SeqNote").patch());
        menu(grip("SeqNote1"), "Piano roll");
        page.locator("[data-cell='3:67']").click();
        untilValue("SeqNote1.Event3", 1);
        assertThat(rig.value("SeqNote1.Step3")).isEqualTo(67);
        page.locator("[data-cell='3:67']").click();
        untilValue("SeqNote1.Event3", 0);
        press("ArrowUp");
        untilValue("SeqNote1.Step3", 68);
    }

    @Test
    void warningsSitOnTheirModulesAndChangesAreListedUntilSaved() throws IOException {
        start(Sketch.voice()
                .withModule(
                        Area.VOICE,
                        Sketch.voice().voice().module(3).orElseThrow().withUprated(false)));
        expect(module("EnvADSR1").locator(".warning")).hasAttribute("title", Pattern.compile("wrong uprate flag"));
        pane("Review");
        control("FltNord1.Res").press("End");
        expect(page.locator(".dock")).containsText("FltNord1 Res");
        menu(jack("2-Out1.InL input"), "Break");
        expect(page.locator(".dock")).containsText("Nothing reaches an output");
        saveAs("Silent.pch2");
        expect(page.locator(".dock")).containsText("Nothing.");
    }

    @Test
    void theBoxesFollowEveryUndo() throws IOException {
        start(Sketch.voice());
        pane("Mutator");
        enter("Seed", 1);
        Locator squiggle = box("child0").locator("polyline");
        List<String> broods = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            button("Randomize").click();
            until(() -> !broods.contains(squiggle.getAttribute("points")));
            broods.add(squiggle.getAttribute("points"));
        }
        for (int i = 1; i >= 0; i--) {
            press("Control+z");
            expect(squiggle).hasAttribute("points", broods.get(i));
        }
    }
}
