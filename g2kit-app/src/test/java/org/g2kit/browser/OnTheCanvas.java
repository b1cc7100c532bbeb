package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.support.Json;
import org.g2kit.testing.Sketch;

/** Pointing at exact places of the canvas, with a mouse or with fingers. */
abstract class OnTheCanvas extends InABrowser {
    private CDPSession device;

    record Spot(double x, double y) {
        Spot plus(double dx, double dy) {
            return new Spot(x + dx, y + dy);
        }
    }

    /** {@link Sketch#voice}, in an area that scrolls both ways. */
    static Patch wideVoice() {
        return new Sketch(Sketch.voice()).add(Area.VOICE, "LfoA", 6, 70).patch();
    }

    /** A place in a box, as shares of its width and height. */
    static Spot in(Locator element, double across, double down) {
        BoundingBox box = element.boundingBox();
        return new Spot(box.x + box.width * across, box.y + box.height * down);
    }

    static Spot middle(Locator element) {
        return in(element, 0.5, 0.5);
    }

    void moveTo(Spot spot) {
        page.mouse().move(spot.x, spot.y, new Mouse.MoveOptions().setSteps(2));
    }

    /** Presses at the first place and goes through the others, without letting go. */
    void pullThrough(Spot first, Spot... others) {
        moveTo(first);
        page.mouse().down();
        List.of(others).forEach(this::moveTo);
    }

    void dragThrough(Spot first, Spot... others) {
        pullThrough(first, others);
        page.mouse().up();
    }

    /** Chromium takes the fingers that are down after the event, in the order in which they came. */
    void touch(String type, Spot... fingers) {
        List<?> points = IntStream.range(0, fingers.length)
                .mapToObj(i -> Map.of("id", i, "x", fingers[i].x, "y", fingers[i].y))
                .toList();
        input("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }

    /** As from a file manager, with the events that lead up to a drop. */
    void dropFile(Path file, Spot at) {
        Map<String, ?> data = Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "dragOver", "drop")) {
            input("Input.dispatchDragEvent", Map.of("type", type, "x", at.x, "y", at.y, "data", data));
            page.evaluate("new Promise(requestAnimationFrame)");
        }
    }

    private void input(String command, Map<String, ?> arguments) {
        device = device == null ? page.context().newCDPSession(page) : device;
        device.send(command, JsonParser.parseString(Json.text(arguments)).getAsJsonObject());
    }

    void command(String words) {
        press("F1");
        answer(words);
    }

    double number(String script) {
        return ((Number) page.evaluate(script)).doubleValue();
    }

    boolean joins(String one, String other) {
        return rig.patch()
                .voice()
                .cable(sketch().jack(one), sketch().jack(other))
                .isPresent();
    }

    /** Intents keep their order, so all that the page has sent is done once a change of the clock has come back. */
    void untilAllIsDone() {
        boolean running = rig.g2.performance().settings().clockRunning();
        command("Run the master clock");
        until(() -> rig.g2.performance().settings().clockRunning() != running);
    }

    void expectUntouched(Patch before) {
        expect(page.locator("[data-slot=A] .unsaved")).hasCount(0);
        expect(page.locator("button[aria-label^=Undo]")).isDisabled();
        untilAllIsDone();
        assertThat(rig.differencesFrom(before)).isEmpty();
    }
}
