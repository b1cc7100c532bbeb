package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.edit.Edit;
import org.g2kit.model.Area;
import org.g2kit.model.Label;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

/** What single types have on their panels, beyond knobs and jacks. */
class PanelPartsTest extends InABrowser {
    /** The least contrast between a text of a panel and all that is painted under its middle. */
    private static final String LEAST_CONTRAST = """
            panel => {
              const pen = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('2d', { willReadFrequently: true });
              const paint = node => {
                const style = getComputedStyle(node);
                Object.assign(pen, { fillStyle: style.fill, globalAlpha: style.fill === 'none' ? 0 : style.fillOpacity * style.opacity }).fillRect(0, 0, 1, 1);
                const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data].map(part => part < 11 ? part / 3295 : ((part / 255 + 0.055) / 1.055) ** 2.4);
                return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
              };
              return Math.min(...[...panel.querySelectorAll('text')].filter(text => text.textContent).map(text => {
                const { x, y, width, height } = text.getBBox();
                const middle = Object.assign(panel.createSVGPoint(), { x: x + width / 2, y: y + height / 2 });
                const ground = [...panel.querySelectorAll('rect, .grip')].filter(shape => shape.isPointInFill(middle)).map(paint).at(-1);
                const ink = paint(text);
                return Math.max(ink / ground, ground / ink);
              }));
            }""";

    private void set(String param, int value) {
        rig.g2.panel().change(Slot.A, new Edit.SetParam(sketch().param(param), value, Variation.FIRST));
        untilValue(param, value);
    }

    private Locator label(String module, String text) {
        return module(module)
                .locator(":is(.label, .heading)")
                .and(page.getByText(text, new Page.GetByTextOptions().setExact(true)));
    }

    private static double middle(Locator of) {
        BoundingBox box = of.boundingBox();
        return box.x + box.width / 2;
    }

    @Test
    void aSequencerHasNumberedStepsInFoursAndSpansSomeNotes() throws IOException {
        start(Sketch.named("Line").add("SeqNote").patch());
        List<Double> columns = IntStream.rangeClosed(1, 16)
                .mapToObj(step -> middle(control("SeqNote1.Step" + step).locator(".well")))
                .toList();
        for (int step : List.of(1, 6, 16)) {
            assertThat(middle(label("SeqNote1", String.valueOf(step))) - columns.get(step - 1))
                    .isBetween(-1.0, 1.0);
        }
        double pitch = columns.get(1) - columns.get(0);
        assertThat(IntStream.range(1, 16).filter(i -> columns.get(i) - columns.get(i - 1) > pitch + 2))
                .containsExactly(4, 8, 12);
        expect(module("SeqNote1").locator(".label.start"))
                .hasText(new String[] {"Step", "Note", "C3", "C4", "C5", "Trig"});
        set("SeqNote1.Length", 11);
        expect(module("SeqNote1").locator("[data-row].unplayed")).hasCount(4);

        Locator first = control("SeqNote1.Step1");
        set("SeqNote1.Step1", 60);
        BoundingBox well = first.locator(".well").boundingBox();
        BoundingBox handle = first.locator(".handle").boundingBox();
        assertThat(handle.y + handle.height / 2 - well.y - well.height / 2).isBetween(-0.5, 0.5);
        set("SeqNote1.Step1", 73);
        expect(first.locator(".above")).hasCount(1);
        button("Show higher notes").click();
        expect(first).hasAttribute("data-high", "84");
        expect(first.locator("rect.handle")).hasCount(1);
        button("Show fewer octaves").press("Enter");
        expect(first).hasAttribute("data-low", "72");
        expect(module("SeqNote1").locator(".below")).hasCount(15);
        expect(button("Show fewer octaves")).isDisabled();
        assertThat(sketch().module("SeqNote1").labels()).containsExactly(new Label.View(2), new Label.View(6));
    }

    @Test
    void presetsAndRoutingsAreChosenOnTheirPanels() throws IOException {
        start(Sketch.named("Kit").add("DrumSynth").add("Vocoder").patch());
        Locator preset = module("DrumSynth1").locator("[data-stepper] text");
        expect(module("DrumSynth1").locator(".heading"))
                .hasText(new String[] {"Master oscillator", "Slave oscillator", "Filtered noise", "Pitch bend", "Attack"
                });
        expect(preset).hasText("Kick 1");
        button("Next preset").dblclick();
        expect(preset).hasText("Kick 3");
        set("DrumSynth1.Click", 1);
        expect(preset).hasText("none");
        button("Next preset").click();
        expect(preset).hasText("Kick 3");
        set("DrumSynth1.Click", 1);
        button("Previous preset").press("Enter");
        expect(preset).hasText("Kick 2");

        Locator buttons = module("Vocoder1").locator("[data-action]");
        expect(buttons.locator("text")).hasText(new String[] {"−2", "−1", "0", "+1", "+2", "Inv", "Rnd"});
        List<Integer> fifthBand = List.of(7, 6, 5, 4, 3, 12);
        for (int i = 0; i < fifthBand.size(); i++) {
            buttons.nth(i).click();
            untilValue("Vocoder1.Band5", fifthBand.get(i));
        }
    }

    @Test
    void labelsKeysAndLoopsShowWhatAModuleDoes() throws IOException {
        start(Sketch.named("Parts")
                .add("EnvADR")
                .add("KeyQuant")
                .add("DXRouter")
                .add("MixStereo")
                .patch());
        Locator knob = control("EnvADR1.Release").locator(".label");
        expect(knob).hasText("Decay");
        control("EnvADR1.DecayRelease").click();
        expect(knob).hasText("Release");

        Locator black = control("KeyQuant1.F#");
        assertThat(middle(black) - (middle(control("KeyQuant1.F")) + middle(control("KeyQuant1.G"))) / 2)
                .isBetween(-0.5, 0.5);
        assertThat(black.boundingBox().height)
                .isLessThan(0.7 * control("KeyQuant1.F").boundingBox().height);
        black.click();
        untilValue("KeyQuant1.F#", 1);
        // The top of a white key, between two black ones.
        BoundingBox white = control("KeyQuant1.D").boundingBox();
        page.mouse().click(white.x + white.width / 2, white.y + 4);
        untilValue("KeyQuant1.D", 1);

        Locator loop = module("DXRouter1").locator(".loop .line");
        expect(module("DXRouter1").locator(".loop.idle")).hasText("FB");
        double roundOne = loop.boundingBox().height;
        set("DXRouter1.Algorithm", 3);
        set("DXRouter1.Feedback", 5);
        expect(module("DXRouter1").locator(".loop:not(.idle)")).hasText("FB");
        assertThat(loop.boundingBox().height).isGreaterThan(3 * roundOne);

        assertThat(middle(label("MixStereo1", "5")) - middle(control("MixStereo1.Lev5")))
                .isBetween(-1.0, 1.0);
    }

    @Test
    void aModuleShowsThatItIsExcludedOrOffAndStaysLegible() throws IOException {
        start(Sketch.named("Marks")
                .add("OscB")
                .add("DrumSynth")
                .edit(new Edit.SetLocked(Area.VOICE, 2, true))
                .patch());
        expect(page.getByLabel("Excluded from mutation")).hasCount(1);
        expect(module("DrumSynth1").getByLabel("Excluded from mutation")).isVisible();
        for (String name : List.of("OscB1", "DrumSynth1")) {
            String fill = "face => getComputedStyle(face).fill";
            Object lit = module(name).locator(".face").evaluate(fill);
            set(name + ".Active", 0);
            assertThat(module(name).locator(".face").evaluate(fill)).isNotEqualTo(lit);
        }
        for (String theme : List.of("light", "dark")) {
            page.emulateMedia(new Page.EmulateMediaOptions()
                    .setColorScheme(theme.equals("dark") ? ColorScheme.DARK : ColorScheme.LIGHT));
            expect(page.locator("html")).hasAttribute("data-theme", theme);
            for (Locator panel : page.locator(".panel.off").all()) {
                assertThat(((Number) panel.evaluate(LEAST_CONTRAST)).doubleValue())
                        .as(theme)
                        .isGreaterThan(4.5);
            }
        }
        expect(page.locator(".panel.off")).hasCount(2);
    }
}
