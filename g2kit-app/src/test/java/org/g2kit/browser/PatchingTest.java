package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.edit.Edit;
import org.g2kit.format.G2Files;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Json;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class PatchingTest extends InABrowser {
    private void untilCables(int count) {
        expect(page.locator("#voice .cables .cable")).hasCount(count);
        assertThat(rig.patch().voice().cables()).hasSize(count);
    }

    private void addByName(String type) {
        press("n");
        answer(type);
        expect(module(type + "1")).isFocused();
    }

    @Test
    void aVoiceIsBuiltFromNothingEditedUndoneSavedAndOpenedAgain() throws IOException {
        start(Patch.empty("No name"));
        drag(page.locator("aside .list button").filter(new Locator.FilterOptions().setHasText("OscB")), 260, -180);
        expect(module("OscB1")).isFocused();
        addByName("FltNord");
        addByName("EnvADSR");
        addByName("2-Out");
        pull(jack("OscB1.Out output"), -60, 30);
        expect(jack("FltNord1.In input")).hasAttribute("data-legal", "");
        expect(jack("FltNord1.Out output")).not().hasAttribute("data-legal", "");
        jack("FltNord1.In input").hover();
        page.mouse().up();
        drag(jack("EnvADSR1.In input"), jack("FltNord1.Out output"));
        drag(jack("EnvADSR1.Out output"), jack("2-Out1.InL input"));
        drag(jack("2-Out1.InL input"), jack("2-Out1.InR input"));
        untilCables(4);
        assertThat(rig.patch().voice().cables())
                .containsExactlyInAnyOrderElementsOf(Sketch.voice().voice().cables());

        int before = rig.value("FltNord1.Freq");
        drag(control("FltNord1.Freq"), 0, -120);
        untilValue("FltNord1.Freq", 127);
        press("Control+z");
        untilValue("FltNord1.Freq", before);
        press("Control+y");
        untilValue("FltNord1.Freq", 127);
        control("EnvADSR1.Release").dblclick();
        answer("250ms");
        expect(control("EnvADSR1.Release")).hasAttribute("aria-valuetext", Pattern.compile("2[45]\\dms"));
        expect(page.locator("[data-slot=A] .unsaved")).isVisible();

        Patch saved = saveAs("First.pch2");
        assertThat(rig.differencesFrom(saved)).isEmpty();
        expect(page.locator(".unsaved")).hasCount(0);
        byte[] bytes = Files.readAllBytes(dir.resolve("First.pch2"));
        button("File").click();
        menu("New patch");
        expect(page.locator(".module")).hasCount(0);
        page.reload();
        page.locator("main").waitFor();
        press("Control+o");
        button("First.pch2").click();
        untilCables(4);
        saveAs("Second.pch2");
        assertThat(dir.resolve("Second.pch2")).hasBinaryContent(bytes);
    }

    @Test
    void theKeyboardAloneMakesCablesAndSetsValues() throws IOException {
        start(Patch.empty("No name"));
        addByName("OscD");
        addByName("2-Out");
        press("Shift+ArrowUp", "ArrowLeft");
        expect(jack("OscD1.Out output")).isFocused();
        press("Enter");
        answer("2-out inr");
        untilCables(1);
        assertThat(rig.patch().voice().cables().get(0).to()).isEqualTo(sketch().jack("2-Out1.InR"));
        press("ArrowLeft", "ArrowLeft", "PageUp", "ArrowUp");
        untilValue("OscD1.Coarse", 75);
        expect(page.getByRole(AriaRole.SLIDER, new Page.GetByRoleOptions().setName("Coarse")))
                .hasAttribute("aria-valuetext", "+11");
        press("0");
        untilValue("OscD1.Coarse", 64);
        press("Alt+ArrowRight");
        until(() -> sketch().module("OscD1").column() == 1);
        press("F2");
        answer("Sub");
        expect(module("Sub")).isVisible();
        press("m", "ArrowDown", "ArrowDown", "Enter");
        until(() -> rig.patch().morphs().in(Variation.FIRST).size() == 1);
        press("p");
        answer("variation 5");
        until(() -> rig.patch().description().variation().index() == 4);
    }

    @Test
    void modulesAreMovedColouredAndCopiedToAnotherSlot() throws IOException {
        start(Sketch.voice());
        drag(grip("EnvADSR1"), 0, -10 * 24);
        expect(module("OscB1")).hasCSS("top", "96px");
        assertThat(Stream.of("EnvADSR1", "OscB1", "FltNord1")
                        .map(name -> sketch().module(name).row()))
                .containsExactly(0, 4, 9);
        BoundingBox first = module("EnvADSR1").boundingBox();
        page.mouse().move(first.x + 380, first.y + 20);
        page.mouse().down();
        page.mouse().move(first.x + 250, first.y + 130);
        page.mouse().up();
        expect(page.locator(".module.selected")).hasCount(2);
        menu(grip("OscB1"), "Colour", "Blue 1");
        until(() -> sketch().module("EnvADSR1").color() == 5);
        press("Control+d");
        expect(module("OscB2")).isVisible();
        press("Control+x");
        expect(page.locator(".module")).hasCount(4);
        press("b");
        expect(page.locator(".module")).hasCount(0);
        press("Control+v");
        expect(page.locator(".module")).hasCount(2);
        assertThat(rig.g2.performance().patch(Slot.B).voice().modules())
                .extracting(PatchModule::typeName)
                .containsExactlyInAnyOrder("OscB", "EnvADSR");
    }

    @Test
    void cablesAreTracedMovedBrokenAndHidden() throws IOException {
        start(Sketch.voice());
        jack("2-Out1.InR input").hover();
        expect(page.locator("#voice .overlay .cable")).hasCount(2);
        drag(jack("OscB1.Out output"), jack("EnvADSR1.Out output"));
        expect(page.locator("#toasts [role=alert]")).isVisible();
        untilCables(4);
        holding("Control", () -> drag(jack("FltNord1.In input"), jack("FltNord1.Pitch input")));
        until(() -> rig.patch()
                .voice()
                .cable(sketch().jack("OscB1.Out"), sketch().jack("FltNord1.Pitch"))
                .isPresent());
        holding("Control", () -> drag(jack("OscB1.Out output"), 200, 0));
        untilCables(3);
        menu(jack("2-Out1.InL input"), "Break");
        untilCables(2);
        assertThat(rig.patch().voice().cables())
                .extracting(Cable::color)
                .containsExactlyInAnyOrder(CableColor.RED, CableColor.WHITE);
        button("Show white cables").click();
        expect(page.locator("#voice .cables .cable")).hasCount(1);
        assertThat(rig.patch().description().shows(CableColor.WHITE)).isFalse();
        String shape = page.locator("#voice .cables .rim").getAttribute("d");
        press("s");
        expect(page.locator("#voice .cables .rim")).not().hasAttribute("d", shape);
        press("f");
        until(() -> rig.patch().description().splitter() == 0);
    }

    @Test
    void switchesWheelsAndFineDragsReachTheSynth() throws IOException {
        start(Sketch.voice());
        control("OscB1.Waveform").click();
        menu("Tri");
        untilValue("OscB1.Waveform", 1);
        control("OscB1.Active").click();
        untilValue("OscB1.Active", 0);
        control("FltNord1.Freq").hover();
        page.mouse().wheel(0, -100);
        untilValue("FltNord1.Freq", 67);
        holding("Shift", () -> drag(control("FltNord1.Freq"), 0, -30));
        untilValue("FltNord1.Freq", 70);
    }

    @Test
    void thePanelAndASecondTabStayInStep() throws IOException {
        start(Sketch.voice());
        Page second = visit(rig.editor.url());
        second.locator("#voice-2 [aria-label=Freq]").press("End");
        untilValue("FltNord1.Freq", 127);
        rig.g2.panel().change(Slot.A, new Edit.SetParam(sketch().param("FltNord1.Res"), 99, Variation.FIRST));
        untilValue("FltNord1.Res", 99);
        rig.g2.panel().change(Slot.A, new Edit.SelectVariation(new Variation(2)));
        expect(button("Variation 3")).hasAttribute("aria-pressed", "true");
        rig.g2.panel().focus(Slot.C);
        expect(second.locator("[data-slot=C]")).hasAttribute("aria-pressed", "true");
        rig.g2.panel().load(Address.of(Slot.A), Patch.empty("Other"));
        button("Send my work to the synth").click();
        expect(second.locator("dialog")).hasCount(0);
        until(() -> rig.patch().name().equals("Voice"));
        assertThat(rig.value("FltNord1.Res")).isEqualTo(99);
    }

    @Test
    void aDroppedFileOpensAndABadOneIsNamed() throws IOException {
        start(Patch.empty("No name"));
        String drop = """
                ([name, data]) => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([Uint8Array.from(atob(data), each => each.charCodeAt(0))], name));
                  document.querySelector('main').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
                }""";
        page.evaluate(
                drop, List.of("Dropped.pch2", Base64.getEncoder().encodeToString(G2Files.toBytes(Sketch.voice()))));
        untilCables(4);
        page.evaluate(drop, List.of("Hollow.pch2", ""));
        expectToast("Hollow.pch2");
        assertThat(rig.patch().name()).isEqualTo("Dropped");

        pane("Patch");
        field("Notes").fill("Still being typed");
        page.evaluate(drop, List.of("Next.pch2", Base64.getEncoder().encodeToString(G2Files.toBytes(Sketch.voice()))));
        expect(page.locator("dialog")).containsText("unsaved changes");
        assertThat(rig.patch().notes()).isEqualTo("Still being typed");
    }

    @Test
    void keysWorkOnFrenchAndRussianLayoutsAndACommaIsADecimalPoint() throws IOException {
        start(Sketch.voice(), new Browser.NewContextOptions().setLocale("tr-TR"));
        control("FltNord1.Freq").press("Enter");
        answer("1,05 kHz");
        expect(control("FltNord1.Freq")).hasAttribute("aria-valuetext", "1.05kHz");
        page.dispatchEvent("body", "keydown", Map.of("key", "я", "code", "KeyZ", "ctrlKey", true));
        untilValue("FltNord1.Freq", 64);
        page.dispatchEvent("body", "keydown", Map.of("key", "é", "code", "Digit2"));
        until(() -> rig.patch().description().variation().index() == 1);
        press("d");
        until(() -> rig.g2.performance().settings().focus() == Slot.D);
        page.dispatchEvent("body", "keydown", Map.of("key", "a", "code", "KeyQ"));
        until(() -> rig.g2.performance().settings().focus() == Slot.A);
    }

    @Test
    void aFingerTurnsKnobsPlaysPagesAndMakesCables() throws IOException {
        start(Sketch.voice(), new Browser.NewContextOptions().setHasTouch(true));
        BoundingBox knob = control("FltNord1.Res").boundingBox();
        swipe(knob, knob.x, knob.y - 200);
        untilValue("FltNord1.Res", 127);
        BoundingBox end = jack("FltNord1.Pitch input").boundingBox();
        swipe(jack("EnvADSR1.Env output").boundingBox(), end.x + 8, end.y + 8);
        untilCables(5);
        pane("Pages");
        BoundingBox dial = page.locator(".dock [data-control]").boundingBox();
        swipe(dial, dial.x + dial.width / 2, dial.y - 200);
        untilValue("FltNord1.Freq", 127);
    }

    private void swipe(BoundingBox from, double x, double y) {
        com.microsoft.playwright.CDPSession device = page.context().newCDPSession(page);
        touch(device, "touchStart", List.of(Map.of("x", from.x + from.width / 2, "y", from.y + from.height / 2)));
        touch(device, "touchMove", List.of(Map.of("x", x, "y", y)));
        touch(device, "touchEnd", List.of());
    }

    private static void touch(com.microsoft.playwright.CDPSession device, String type, List<?> points) {
        device.send(
                "Input.dispatchTouchEvent",
                com.google.gson.JsonParser.parseString(Json.text(Map.of("type", type, "touchPoints", points)))
                        .getAsJsonObject());
    }
}
