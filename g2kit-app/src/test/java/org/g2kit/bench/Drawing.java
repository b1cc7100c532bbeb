package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.g2kit.browser.Chromium;
import org.g2kit.edit.Edit;
import org.g2kit.editor.Rig;
import org.g2kit.format.G2Files;
import org.g2kit.model.Patch;
import org.g2kit.protocol.Request;
import org.g2kit.testing.Shared;
import org.g2kit.virtual.Fault;

/** The editor in headless Chromium. */
final class Drawing {
    private static final String TIME_SLOT_CHANGE = """
            async ([slot, count]) => {
              const start = performance.now();
              document.querySelector(`[data-slot=${slot}]`).click();
              do await new Promise(requestAnimationFrame); while (document.querySelectorAll('.module').length !== count);
              await new Promise(requestAnimationFrame);
              await new Promise(requestAnimationFrame);
              const time = performance.now() - start;
              while (document.querySelectorAll('.module .panel').length !== count) await new Promise(requestAnimationFrame);
              return time;
            }""";

    private Drawing() {}

    private static int modules(Patch patch) {
        return patch.voice().modules().size() + patch.fx().modules().size();
    }

    static void run(Path dir) throws Exception {
        List<Patch> all = new ArrayList<>();
        for (Path file : Shared.corpusFiles()) {
            all.addAll(G2Files.read(file).document().patches());
        }
        Patch largest =
                all.stream().max(Comparator.comparingInt(Drawing::modules)).orElseThrow();
        Patch mostCables = all.stream()
                .max(Comparator.comparingInt(patch -> patch.voice().cables().size()))
                .orElseThrow();
        for (Patch patch : List.of(largest, mostCables)) {
            System.out.println(patch.name() + ": " + modules(patch) + " modules, "
                    + (patch.voice().cables().size() + patch.fx().cables().size()) + " cables");
            try (Rig rig = new Rig(Files.createTempDirectory(dir, "")).start(patch);
                    BrowserContext context =
                            Chromium.context(new Browser.NewContextOptions().setViewportSize(1440, 900))) {
                Page page = context.newPage();
                page.navigate(rig.editor.url());
                page.locator(".module").first().waitFor();
                Benchmarks.report(
                        "  Drawn, from the click on its slot",
                        Benchmarks.median(9, () -> {
                            page.evaluate(TIME_SLOT_CHANGE, List.of("B", 0));
                            return ((Number) page.evaluate(TIME_SLOT_CHANGE, List.of("A", modules(patch))))
                                    .doubleValue();
                        }),
                        "ms",
                        "300");
                drag(page);
                turn(page, rig);
            }
        }
    }

    private static void drag(Page page) {
        page.locator("#voice .title").first().hover();
        page.mouse().down();
        page.mouse().move(700, 300);
        page.evaluate("""
                () => new Promise(done => {
                  window.frames_ = [];
                  const tick = time => {
                    const angle = frames_.push(time) / 20;
                    dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX: 700 + 200 * Math.sin(angle), clientY: 300 + 80 * Math.cos(angle) }));
                    if (frames_.length < 300) requestAnimationFrame(tick);
                    else done();
                  };
                  requestAnimationFrame(tick);
                })""");
        assertThat(page.locator(".lifted").count()).isOne();
        Benchmarks.report(
                "  Dragging a module",
                ((Number) page.evaluate("299000 / (frames_[299] - frames_[0])")).doubleValue(),
                "fps",
                "60");
        page.keyboard().press("Escape");
        page.mouse().up();
    }

    private static void turn(Page page, Rig rig) {
        List<Double> frames = new CopyOnWriteArrayList<>();
        Locator knob =
                page.locator("#voice [data-control=knob][data-max='127']").first();
        knob.press("Home");
        knob.hover();
        BoundingBox box = knob.boundingBox();
        page.mouse().down();
        page.mouse().move(box.x + 60, box.y);
        page.evaluate("new Promise(requestAnimationFrame)");
        rig.g2.faults(request -> {
            if (request.items().stream()
                    .anyMatch(
                            item -> item instanceof Request.Change change && change.edit() instanceof Edit.SetParam)) {
                frames.add(java.time.Duration.between(java.time.Instant.EPOCH, java.time.Instant.now())
                                .toNanos()
                        / 1e6);
            }
            return Fault.NONE;
        });
        // A browser delivers one move to each frame. Sending them from outside would load the machine with the driver.
        page.evaluate("""
                async ([x, y]) => {
                  window.moves = [];
                  for (let i = 0; i < 1000; i++) {
                    await new Promise(requestAnimationFrame);
                    moves.push(performance.timeOrigin + performance.now());
                    dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX: x + 63 + 3 * Math.abs((i + 30) % 60 - 30), clientY: y }));
                  }
                }""", List.of(box.x, box.y));
        page.mouse().up();
        page.waitForCondition(() -> frames.size() >= 990);
        List<Double> delays = ((List<?>) page.evaluate("moves"))
                .stream()
                        .map(time -> ((Number) time).doubleValue())
                        .map(moved -> frames.stream()
                                        .filter(sent -> sent >= moved - 0.5)
                                        .findFirst()
                                        .orElse(Double.MAX_VALUE)
                                - moved)
                        .toList();
        Benchmarks.report("  From a knob's move to its frame, median", Benchmarks.percentile(delays, 50), "ms", "none");
        Benchmarks.report("  The same, 99th percentile", Benchmarks.percentile(delays, 99), "ms", "10");
    }
}
