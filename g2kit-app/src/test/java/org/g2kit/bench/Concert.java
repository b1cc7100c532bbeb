package org.g2kit.bench;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.g2kit.audio.live.Sines;
import org.g2kit.browser.Chromium;
import org.g2kit.cli.Launcher;
import org.g2kit.editor.Client;
import org.g2kit.editor.SampleIntents;
import org.g2kit.editor.api.CableIntent;
import org.g2kit.editor.api.FileIntent;
import org.g2kit.editor.api.JackId;
import org.g2kit.editor.api.SoundIntent;
import org.g2kit.editor.api.SoundView;
import org.g2kit.format.G2Files;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.testing.Shared;

/** The editor as its launcher starts it, played and edited from headless Chromium, on the card of {@code with-speaker}. */
final class Concert {
    private static final int BUFFER = Integer.getInteger("g2kit.buffer", 512);
    private static final int SECONDS = Integer.getInteger("g2kit.seconds", 300);
    private static final List<String> KEYS = List.of("awsedftgyhujkolp".split("", 16));

    /** A browser delivers one move to each frame. Sending them from outside would load the machine with the driver. */
    private static final String TURN = """
            async ([x, y]) => {
              for (let i = 0; i <= 120; i++) {
                await new Promise(requestAnimationFrame);
                dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX: x, clientY: y - 30 * Math.sin(Math.PI * i / 120) }));
              }
            }""";

    private final Page page;
    private final Monitor monitor;
    private final Client tab;

    private Concert(Page page, Monitor monitor, Client tab) {
        this.page = page;
        this.monitor = monitor;
        this.tab = tab;
    }

    static void run(Path dir) throws Exception {
        G2Files.write(Sines.keyed(), dir.resolve("Keyed.pch2"), false);
        Files.copy(Shared.path("sound/lead16.pch2"), dir.resolve("lead16.pch2"));
        Process editor = Launcher.command(dir, Launcher.G2, "--virtual", "open", "--no-browser")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String url = editor.inputReader(StandardCharsets.UTF_8).readLine();
        try (Monitor monitor = new Monitor();
                MachinePauses pauses = new MachinePauses();
                Client tab = new Client(url);
                BrowserContext context = Chromium.context(new Browser.NewContextOptions().setViewportSize(1440, 900))) {
            tab.ok(new SoundIntent.ChooseSoundCards(new SoundView.CardChoice("", null, 0, BUFFER)));
            System.out.println("The card runs at " + tab.at("sound/output").asText());
            // The examples would run in the other three slots.
            tab.ok(new FileIntent.NewPerformance());
            Concert concert = new Concert(context.newPage(), monitor, tab);
            concert.page.navigate(url);
            concert.open(dir.resolve("Keyed.pch2"), "OscC1");
            concert.timeKeys();
            concert.open(dir.resolve("lead16.pch2"), "Osc Mix");
            concert.playAndEdit(pauses);
            concert.timeCables(G2Files.read(dir.resolve("lead16.pch2"))
                    .document()
                    .patches()
                    .get(0));
        } finally {
            editor.destroy();
            editor.waitFor();
        }
    }

    private void open(Path file, String module) {
        tab.ok(new FileIntent.OpenFile(Slot.A, file.toString()));
        page.locator(".module[aria-label^='" + module + ",']").waitFor();
    }

    private void timeKeys() throws InterruptedException {
        page.evaluate("addEventListener('keydown', e => window.struck = performance.timeOrigin + e.timeStamp, true)");
        List<Double> delays = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            awaitQuiet();
            page.keyboard().down("h");
            double heard = Objects.requireNonNull(monitor.onsets.poll(10, TimeUnit.SECONDS), "The key made no sound");
            page.keyboard().up("h");
            delays.add(heard - ((Number) page.evaluate("struck")).doubleValue());
        }
        Benchmarks.report("From a key in the browser to sound, median", Benchmarks.percentile(delays, 50), "ms", "20");
        Benchmarks.report("The same, 95th percentile", Benchmarks.percentile(delays, 95), "ms", "none");
    }

    /** With the keys still down, the cable to the left output is pulled, and put back by an undo. */
    private void timeCables(Patch patch) throws InterruptedException {
        int out = patch.area(Area.FX).modules().stream()
                .filter(module -> module.typeName().equals("2-Out"))
                .findFirst()
                .orElseThrow()
                .index();
        List<Double> delays = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            tab.ok(new CableIntent.PullOut(SampleIntents.A, Area.FX, JackId.of(Jack.input(out, 0))));
            awaitQuiet();
            long sent = System.currentTimeMillis();
            page.keyboard().press("Control+z");
            delays.add(Objects.requireNonNull(monitor.onsets.poll(10, TimeUnit.SECONDS), "The cable made no sound")
                    - sent);
        }
        Benchmarks.report("From a new cable to sound, median", Benchmarks.percentile(delays, 50), "ms", "50");
        Benchmarks.report("The same, 95th percentile", Benchmarks.percentile(delays, 95), "ms", "none");
    }

    private void awaitQuiet() throws InterruptedException {
        while (monitor.quietSeconds() < 0.1) {
            Thread.sleep(7);
        }
        monitor.onsets.clear();
    }

    private Locator inModule(String module, String label) {
        return page.locator(".module[aria-label^='" + module + ",'] [aria-label='" + label + "']");
    }

    private void playAndEdit(MachinePauses pauses) throws IOException, InterruptedException {
        inModule("Filter", "Out output").click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
        page.getByText("Pin as a scope").click();
        page.getByText("Spectrum").click();
        monitor.onsets.clear();
        KEYS.forEach(page.keyboard()::down);
        monitor.onsets.take();
        page.locator("#scopes .spectrum").waitFor();
        monitor.gaps.clear();
        pauses.ends.clear();
        double stolenBefore = MachinePauses.stolenSeconds();
        int dropOutsBefore = tab.at("level/dropOuts").asInt();
        List<Double> loads = new ArrayList<>();
        int shortRounds = 0;
        for (double end = monitor.seconds() + SECONDS; monitor.seconds() < end; ) {
            round(loads.size());
            loads.add(tab.at("level/load").asDouble());
            shortRounds += tab.at("sound/shortages").isEmpty() ? 0 : 1;
        }
        System.out.println("lead16 for " + SECONDS + " s, with " + loads.size() + " knobs turned and cables added");
        Benchmarks.report("  Gaps behind the card", monitor.gaps.size(), "", "0");
        Benchmarks.report(
                "  Of these, at a pause of the whole machine",
                (double) monitor.gaps.stream().filter(pauses::explains).count(),
                "",
                "none");
        Benchmarks.report(
                "  Pauses of a core, of over " + MachinePauses.LONG_MILLIS + " ms", pauses.ends.size(), "", "none");
        Benchmarks.report(
                "  Time that the host took from the cores", MachinePauses.stolenSeconds() - stolenBefore, "s", "none");
        Benchmarks.report(
                "  Times that the editor found the buffer empty",
                tab.at("level/dropOuts").asInt() - dropOutsBefore,
                "",
                "0");
        Benchmarks.report("  Rounds that ended with fewer than 16 voices", shortRounds, "", "0");
        Benchmarks.report("  The engine's load, median", Benchmarks.percentile(loads, 50), "%", "none");
    }

    /** Strikes a key again, turns a knob to and fro, adds a cable and takes it away. */
    private void round(int number) {
        page.keyboard().up(KEYS.get(number % KEYS.size()));
        page.keyboard().down(KEYS.get(number % KEYS.size()));
        Locator knob = inModule("Filter", number % 2 == 0 ? "Freq" : "Res");
        knob.hover();
        BoundingBox box = knob.boundingBox();
        page.mouse().down();
        page.evaluate(TURN, List.of(box.x + box.width / 2, box.y + box.height / 2));
        page.mouse().up();
        int cables = tab.at("cables:voice").size();
        Locator input = number % 2 == 0 ? inModule("Osc Mix", "In4 input") : inModule("Osc3", "ShapeMod input");
        inModule(number % 4 == 0 ? "Filter" : "Osc 1", "Out output").dragTo(input);
        tab.until(() -> tab.at("cables:voice").size() > cables);
        page.waitForTimeout(500);
        page.keyboard().press("Control+z");
        tab.until(() -> tab.at("cables:voice").size() == cables);
    }
}
