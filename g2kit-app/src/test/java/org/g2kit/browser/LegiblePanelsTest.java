package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;
import org.g2kit.editor.api.WireFormat;
import org.junit.jupiter.api.Test;

/** Every panel, with each value at the widest text that it has in any mode, all at once. */
class LegiblePanelsTest extends InABrowser {
    /** Puts the widest texts, as the browser measures them, into what the page hears from the editor. */
    private static final String AT_THEIR_WIDEST = """
            (({ texts, dials }) => {
              const ruler = document.createElement('canvas').getContext('2d');
              const width = text => { ruler.font = '500 85px Inter'; return ruler.measureText(text).width; };
              const found = {};
              const widest = key => found[key] ??= texts[key].map(text => [width(text), text]).sort((a, b) => b[0] - a[0])[0][1];
              const parse = JSON.parse;
              JSON.parse = json => {
                const batch = parse(json);
                for (const [key, module] of Object.entries(batch?.parts ?? {})) {
                  if (!/^module:(voice|fx)/.test(key)) continue;
                  module.name = 'Sixteen letters!';
                  module.locked = true;
                  [...module.params, ...module.modes].forEach((value, i) => value.text = widest(dials[module.type][i]));
                }
                return batch;
              };
            })""";

    /** Texts keep their width, and keep clear of each other and of the controls and jacks that they are no part of. */
    private static final String CROWDED = """
            module => {
              module.style.contentVisibility = 'visible';
              const box = node => {
                const { x, y, width, height } = node.getBBox();
                const slack = node.tagName === 'text' ? height * 0.2 : 0;
                return { node, left: x, top: y + slack, right: x + width, bottom: y + height - slack };
              };
              const near = (a, b, gap) => Math.max(a.left, b.left) - Math.min(a.right, b.right) < gap && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.6;
              const all = selector => [...module.querySelectorAll(`.panel:not(.tags) :is(${selector})`)].map(box);
              const texts = all('text').filter(text => text.node.textContent);
              const solids = all('.ring, .cap, .key:not(.white-key), .well, .led, .screen');
              const face = all('.face')[0];
              const say = (text, what) => `${module.dataset.type}: '${text.node.textContent}' ${what}`;
              return [
                ...texts.filter(text => text.node.hasAttribute('textLength')).map(text => say(text, 'is squeezed')),
                ...texts.filter(text => text.left < 1.5 || text.right > face.right - 1 || text.bottom > face.bottom).map(text => say(text, 'is cut off')),
                ...texts.flatMap((one, i) => texts.slice(0, i).filter(other => near(one, other, 2.4)).map(other => say(one, `runs into '${other.node.textContent}'`))),
                ...texts.filter(text => solids.some(solid => near(text, solid, 0.5) && !solid.node.closest('[data-graph], [aria-label]:not(.module)')?.contains(text.node))).map(text => say(text, 'touches a control')),
              ];
            }""";

    /** A label names what is nearest to its foot. An input, an output and a control may share a name, as their shapes differ. */
    private static final String TWINS = """
            module => {
              const hits = [...module.querySelectorAll('.panel .hit')].map(node => ({ node, box: node.getBBox() }));
              const sortOf = label => {
                if (label.closest('[data-control]')) return 'control';
                const { x, y, width, height } = label.getBBox();
                // The name of a row stands before its controls.
                if (label.matches('.start') && hits.some(({ node, box }) => node.parentNode.dataset.control && box.x > x && box.y < y + 5 && box.y + box.height > y + 5)) return 'control';
                const far = ({ box }) => Math.hypot(Math.max(0, box.x - x - width / 2, x + width / 2 - box.x - box.width), box.y - y - height);
                const nearest = hits.reduce((a, b) => far(b) < far(a) ? b : a);
                const isTied = [...module.querySelectorAll('.tie')].some(tie => Math.hypot(tie.getBBox().x - nearest.box.x - 15, tie.getBBox().y - nearest.box.y - 8) < 3);
                const jack = nearest.node.parentNode.dataset.jack;
                return jack && !isTied ? ['input', 'output'][jack.split(',')[1]] : 'control';
              };
              const names = [...module.querySelectorAll('.panel .label, .panel [role=switch] text')].filter(label => label.textContent).map(label => `${sortOf(label)} '${label.textContent}'`);
              return names.filter((name, i) => names.indexOf(name) < i).map(name => `${module.dataset.type} has a second ${name}`);
            }""";

    /** A jack has a label or a labelled button over it, or is tied to a knob that has. */
    private static final String NAMELESS = """
            module => {
              const over = [...module.querySelectorAll('.panel .label, .panel :is([role=radio], [role=switch]) text')].filter(text => text.textContent).map(text => text.getBBox());
              const ties = [...module.querySelectorAll('.tie')].map(tie => tie.getBBox());
              return [...module.querySelectorAll('.panel [data-jack]')].filter(jack => {
                const { x, y } = jack.querySelector('.ring').getBBox();
                const isTied = ties.some(tie => tie.x > x && tie.x - x < 32 && Math.abs(tie.y - y - 4.5) < 10);
                return !over.some(text => y - text.y > 0 && y - text.y < (isTied ? 38 : 21) && text.x < x + (isTied ? 36 : 9) && text.x + text.width > x - 1);
              }).map(jack => `${module.dataset.type}: the ${jack.getAttribute('aria-label')} has no label`);
            }""";

    private static final String LIKE_READ_OUTS = """
            module => [...module.querySelectorAll('.panel [role=spinbutton]')].filter(control => !control.querySelector('.caret, .lever'))
              .map(control => `${module.dataset.type}: ${control.getAttribute('aria-label')} looks like a read-out`)""";

    /** Each text that a dial has while one or two others, which is as many as any depends on, go through all their values. */
    private static Set<String> texts(ModuleType type, ParamType dial) {
        List<ParamType> others = new ArrayList<>();
        Scale unused = dial.scale(noting(type.params(), others), noting(type.modes(), others));
        assertThat(others).hasSizeLessThan(3);
        int[] last = IntStream.range(0, 2)
                .map(i -> i < others.size() ? others.get(i).max() : 0)
                .toArray();
        Set<String> texts = new TreeSet<>();
        for (int first = 0; first <= last[0]; first++) {
            for (int second = 0; second <= last[1]; second++) {
                int[] values = {first, second};
                Scale scale = dial.scale(
                        param -> values[others.indexOf(type.params().get(param))],
                        mode -> values[others.indexOf(type.modes().get(mode))]);
                IntStream.rangeClosed(0, dial.max()).mapToObj(scale::text).forEach(texts::add);
            }
        }
        return texts;
    }

    private static IntUnaryOperator noting(List<ParamType> dials, List<ParamType> asked) {
        return number -> {
            asked.add(dials.get(number));
            return 0;
        };
    }

    private static String allTexts() {
        Map<String, Set<String>> texts = new HashMap<>();
        Map<Integer, List<String>> dials = new HashMap<>();
        for (ModuleType type : Catalog.moduleTypes()) {
            List<String> keys = new ArrayList<>();
            Stream.concat(type.params().stream(), type.modes().stream()).forEach(dial -> {
                // OscMaster lacks a tune mode, and DelayA a range, that others with the same value type have.
                String key = type.name() + " " + dial.valueType();
                texts.computeIfAbsent(key, any -> texts(type, dial));
                keys.add(key);
            });
            dials.put(type.id(), keys);
        }
        return WireFormat.write(Map.of("texts", texts, "dials", dials));
    }

    @Test
    void nothingIsSqueezedCrowdedNamelessOrNamedTwice() throws IOException {
        start(PanelsTest.everyType(true));
        page.addInitScript(AT_THEIR_WIDEST + "(" + allTexts() + ")");
        page.reload();
        expect(page.locator(".module .panel:not(.tags)")).hasCount(170);
        expect(page.locator("[data-type=Mix4-1B] [aria-label=Lev1] .value"))
                .hasText(java.util.regex.Pattern.compile("-\\d\\d\\.\\ddB"));
        SoftAssertions.assertSoftly(softly -> Stream.of(CROWDED, TWINS, NAMELESS, LIKE_READ_OUTS)
                .forEach(check -> softly.assertThat(page.locator(".module")
                                .evaluateAll("all => [...new Set(all.flatMap(" + check + "))].join('\\n')"))
                        .isEqualTo("")));
    }
}
