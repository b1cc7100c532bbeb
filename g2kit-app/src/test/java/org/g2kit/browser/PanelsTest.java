package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edits;
import org.g2kit.engine.graph.GraphKind;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PanelsTest extends InABrowser {
    /** Controls, jacks, lights, graphs and loose texts must lie inside the panel and clear of each other; a control's text inside it. */
    private static final String MISPLACED = """
            module => {
              module.style.contentVisibility = 'visible';
              const panel = module.querySelector('.panel');
              const name = node => module.dataset.type + ' ' + (node.closest('[aria-label]:not(.module)')?.ariaLabel ?? (node.textContent || node.classList[0]));
              const box = node => {
                const { x, y, width, height } = node.getBBox();
                // A text's box includes the room for accents.
                const slack = node.tagName === 'text' ? height * 0.17 : 0;
                return { left: x, top: y + slack, right: x + width, bottom: y + height - slack };
              };
              const inside = (a, b) => a.left > b.left - 0.6 && a.top > b.top - 0.6 && a.right < b.right + 0.6 && a.bottom < b.bottom + 0.6;
              const cross = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.6 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.6;
              const things = [...panel.querySelectorAll('.hit, .led, .meter, .screen, :scope > text')];
              return [
                ...things.filter(one => !inside(box(one), box(panel.querySelector('.face')))).map(one => name(one) + ' is cut off'),
                ...things.flatMap((one, i) => things.slice(0, i).filter(other => cross(box(one), box(other))).map(other => name(one) + ' overlaps ' + name(other))),
                ...[...panel.querySelectorAll('[data-control]:not([data-row]) text')].filter(text => text.textContent && !inside(box(text), box(text.parentNode.querySelector('.hit')))).map(text => name(text) + ' has text outside'),
                ...[...panel.querySelectorAll('text[textLength]')].filter(text => text.getAttribute('textLength') < text.textContent.length * 2.8).map(text => name(text) + ' is squeezed'),
              ];
            }""";

    static Patch everyType(boolean atMaximum) {
        Sketch sketch = Sketch.named("All");
        List<ModuleType> types = Catalog.moduleTypes();
        for (int i = 0; i < types.size(); i++) {
            sketch.add(
                    i < 100 && !types.get(i).name().equals("Fx-In") ? Area.VOICE : Area.FX,
                    types.get(i).name(),
                    i % 100 / 10,
                    i % 10 * 12);
        }
        Patch patch = sketch.patch();
        return !atMaximum
                ? patch
                : Edits.apply(
                        patch,
                        patch.params()
                                .<Edit>map(param -> new Edit.SetParam(
                                        param,
                                        patch.paramType(param).orElseThrow().max(),
                                        Variation.FIRST))
                                .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingOverlapsOrIsCutOff(boolean atMaximum) throws IOException {
        start(everyType(atMaximum));
        expect(page.locator(".module .panel")).hasCount(170);
        assertThat(page.locator(".module").evaluateAll("all => all.flatMap(" + MISPLACED + ").join('\\n')"))
                .isEqualTo("");
    }

    @Test
    void thePageBringsItsFontAndDoesNothingUntilThatHasLoaded() throws IOException {
        start(Sketch.voice());
        page.addInitScript("""
                const load = FontFace.prototype.load;
                const released = new Promise(resolve => window.release = resolve);
                FontFace.prototype.load = function () { return released.then(() => load.call(this)); };
                window.WebSocket = class extends WebSocket {
                  constructor(url) { super(url); window.connected = true; }
                };""");
        page.reload();
        assertThat(page.evaluate("window.connected")).isNull();
        page.evaluate("release()");
        expect(module("EnvADSR1")).isVisible();
        assertThat(page.evaluate("[...document.fonts].map(f => `${f.family} ${f.weight} ${f.status}`).sort().join()"))
                .isEqualTo("Inter 400 loaded,Inter 500 loaded,Inter 600 loaded,Inter 700 loaded");
    }

    @Test
    void everyParamModeJackAndLightIsThereAtTheCataloguesHeight() throws IOException {
        start(everyType(false));
        expect(page.locator(".module .panel")).hasCount(170);
        Object drawn = page.locator(".module").evaluateAll("""
                all => all.map(module => [module.dataset.type, (module.offsetHeight + 2) / 24, ...['ref', 'mode', 'jack', 'light'].map(kind =>
                  new Set([...module.querySelectorAll(`[data-${kind}]`)].map(node => node.dataset[kind])).size)].join(' ')).sort().join('\\n')""");
        assertThat(((String) drawn).lines())
                .containsExactlyInAnyOrderElementsOf(Catalog.moduleTypes().stream()
                        .map(type -> type.name() + " " + type.height() + " "
                                + type.params().size() + " " + type.modes().size() + " "
                                + (type.inputs().size() + type.outputs().size()) + " "
                                + (type.leds().size() + type.meters().size()))
                        .toList());
    }

    @Test
    void theLayoutsAndTheEngineAgreeOnEachTypesGraph() throws IOException {
        start(everyType(false));
        expect(page.locator(".module .panel")).hasCount(170);
        Object drawn = page.locator("[data-graph]").evaluateAll("""
                all => all.map(graph => [graph.closest('.module').dataset.type, graph.dataset.graph.toUpperCase(),
                  graph.querySelector('.trace')?.getTotalLength() > 0].join(' ')).join('\\n')""");
        assertThat(((String) drawn).lines())
                .containsExactlyInAnyOrderElementsOf(Catalog.moduleTypes().stream()
                        .flatMap(type -> GraphKind.of(type).map(kind -> type.name() + " " + kind + " true").stream())
                        .toList());
    }

    @Test
    void aGraphFollowsTheCablesAndTheKnobs() throws IOException {
        start(Sketch.named("Multi").add("FltMulti").add("2-Out").patch());
        Locator traces = module("FltMulti1").locator(".trace");
        expect(traces).hasCount(3);
        drag(jack("2-Out1.InL input"), jack("FltMulti1.BP output"));
        expect(traces).hasCount(1);
        String before = traces.getAttribute("d");
        rig.g2.panel().change(Slot.A, new Edit.SetParam(sketch().param("FltMulti1.Res"), 99, Variation.FIRST));
        expect(traces).not().hasAttribute("d", before);
    }

    @Test
    void ledsAndMetersFollowTheSynth() throws IOException {
        start(Sketch.voice());
        Locator gate = module("EnvADSR1").locator(".led");
        expect(gate).not().hasAttribute("data-lit", "");
        rig.g2.panel().leds(Slot.A, Bytes.of(new byte[] {1}));
        expect(gate).hasAttribute("data-lit", "");
        rig.g2.panel().meters(Slot.A, Bytes.of(new byte[] {0x4B, 0}));
        expect(module("2-Out1").locator(".meter[data-lit]")).hasCount(1);
    }

    @Test
    void aNameIsJustAName() throws IOException {
        String name = "<img onerror=x>";
        start(new Sketch(Sketch.voice().withName(name).withNotes("</textarea><img>"))
                .edit(new Edit.RenameModule(Area.VOICE, 1, name))
                .patch());
        pane("Patch");
        expect(page.locator("[data-slot=A]")).containsText(name);
        expect(page.locator("#voice-1 .title")).hasText(name);
        expect(field("Notes")).hasValue("</textarea><img>");
        expect(page.locator("img")).hasCount(1);
    }

    @Test
    void thePictureShowsTheWholePatch() throws IOException {
        start(new Sketch(Sketch.voice())
                .edit(new Edit.RenameModule(Area.VOICE, 1, "<&\u0001"))
                .patch());
        button("File").click();
        java.awt.image.BufferedImage picture = javax.imageio.ImageIO.read(
                page.waitForDownload(() -> menu("Export as a picture")).path().toFile());
        assertThat(picture.getHeight()).isGreaterThan(2 * 16 * 24);
        assertThat(Arrays.stream(picture.getRGB(
                                0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                        .filter(rgb -> (rgb >> 16 & 255) > 200 && (rgb >> 8 & 255) < 90)
                        .count())
                .as("red cable")
                .isGreaterThan(1000);
    }
}
