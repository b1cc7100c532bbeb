package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.audio.live.Heard;
import org.g2kit.audio.live.Sines;
import org.g2kit.format.G2Files;
import org.g2kit.model.Slot;
import org.junit.jupiter.api.Test;

class PlayingTest extends InABrowser {
    private static final int A_KEY = 48;

    private void hear(int note) {
        rig.studio.until(heard -> heard.isNote(note));
    }

    private void silence() {
        rig.studio.until(Heard::isSilent);
    }

    @Test
    void theKeysPlayAfterAKnobAndShiftGivesTheShortcuts() throws IOException {
        startVirtual(Sines.keyed());
        expect(page.locator(".invitation")).containsText("to hear Keyed");
        control("OscC1.Fine").click();
        holding("d", () -> hear(A_KEY + 4));
        expect(page.locator(".invitation")).isHidden();
        holding("f", () -> hear(A_KEY + 5));
        press("x", "b", "r");
        holding("a", () -> hear(A_KEY + 12));
        silence();
        assertThat(rig.spare.performance().settings().focus()).isEqualTo(Slot.A);
        assertThat(rig.spare.performance().patch(Slot.A).description())
                .isEqualTo(Sines.keyed().description());

        field("Patch name").fill("");
        field("Patch name").pressSequentially("Fade");
        press("Enter");
        expect(page.locator("[data-slot=A]")).containsText("Fade");
        press("Shift+D");
        expect(page.locator("[data-slot=D]")).hasAttribute("aria-pressed", "true");
        press("F4", "b");
        expect(page.locator("[data-slot=B]")).hasAttribute("aria-pressed", "true");
    }

    @Test
    void aDroneOutlastsItsPaneAndKeysPlayInTheMutator() throws IOException {
        startVirtual(Sines.keyed());
        pane("Keyboard");
        button("Drone").click();
        press("h");
        pane("Mutator");
        hear(A_KEY + 9);
        press("u");
        hear(A_KEY + 10);
        assertThat(rig.studio.listen(0.4).isNote(A_KEY + 10)).isTrue();
        press("F9");
        silence();
        press("u");
        expect(page.locator("#said")).hasText("The sound is muted.");
        button("Mute").click();
        expect(page.locator("#said")).isEmpty();
        hear(A_KEY + 10);
        press("Control+.");
        silence();
        pane("Keyboard");
        expect(button("Drone")).hasAttribute("aria-pressed", "false");
    }

    @Test
    void pointingAtAJackOrACableShowsItsSignalAndPinningKeepsIt() throws IOException {
        startVirtual(Sines.keyed());
        page.keyboard().down("h");
        jack("EnvADSR1.Env output").hover();
        expect(page.locator(".bubble .reading")).hasText("64.0 units");
        List<?> middle =
                (List<?>) page.locator(".cables [data-from='1,1,0'] .rim").evaluate("""
                path => {
                  for (let along = 50; ; along += 4) {
                    const at = path.getPointAtLength(along).matrixTransform(path.getScreenCTM());
                    if (!document.elementFromPoint(at.x, at.y).closest('[data-control], [data-jack]')) return [at.x, at.y];
                  }
                }""");
        page.mouse().move(((Number) middle.get(0)).doubleValue(), ((Number) middle.get(1)).doubleValue());
        expect(page.locator(".bubble")).containsText("OscC1 Out");
        page.mouse().down(new Mouse.DownOptions().setButton(MouseButton.RIGHT));
        page.mouse().up(new Mouse.UpOptions().setButton(MouseButton.RIGHT));
        menu("Pin as a scope");
        pane("Morphs");
        Locator scope = page.locator("#scopes .scope");
        expect(scope.locator(".pitch")).hasText("220.0 Hz, A3 +0 ct");
        expect(scope.locator(".end")).hasText("20 ms");
        button("Longer time").click();
        expect(scope.locator(".end")).hasText("50 ms");
        button("Spectrum").click();
        expect(scope.locator(".spectrum")).isVisible();
        expect(scope.locator(".model")).isHidden();
        menu(grip("OscC1"), "Delete");
        expect(scope).containsText("No signal comes here");
        press("Control+z");
        expect(scope.locator(".pitch")).containsText("A3");
        button("Close the scope").click();
        expect(scope).isHidden();
    }

    @Test
    void besideARealG2AScopeIsLabelledAsAModel() throws IOException {
        start(Sines.keyed());
        menu(jack("OscC1.Out output"), "Pin as a scope, from the model");
        expect(page.locator("#scopes .model")).hasText("Model");
        expect(page.locator("#scopes .pitch")).containsText("E4");
        expect(page.locator("button.engine")).containsText("Model on this computer");
    }

    @Test
    void theArrowKeysPreviewTheNextRowAndLoadNothing() throws IOException {
        startVirtual(Sines.keyed());
        Path folder = Files.createDirectory(dir.resolve("patches"));
        for (String name : List.of("One", "Two")) {
            G2Files.write(Sines.keyed().withName(name), folder.resolve(name + ".pch2"), false);
        }
        button("Library").click();
        button("Add a folder…").click();
        pickFolder(folder, "Add");
        button("Preview One").click();
        rig.studio.until(heard -> heard.peak() > 0.01);
        press("ArrowDown");
        expect(button("Preview Two")).hasAttribute("aria-pressed", "true");
        expect(button("Preview Two")).isFocused();
        expect(button("Preview One")).hasAttribute("aria-pressed", "false");
        control("OscC1.Fine").press("Escape");
        expect(button("Preview Two")).hasAttribute("aria-pressed", "false");
        assertThat(rig.spare.performance().patch(Slot.A).name()).isEqualTo("Keyed");
    }

    @Test
    void recordingAndExportingWriteFiles() throws IOException {
        startVirtual(Sines.keyed());
        button("Record").click();
        expect(button("Record")).hasAttribute("aria-pressed", "true");
        holding("h", () -> {
            hear(57);
            rig.studio.listen(0.4);
        });
        button("Record").click();
        page.locator("dialog .list").waitFor();
        page.reload();
        expectToast("A recording has not been saved yet.");
        pane("Sound");
        page.locator("button[aria-label^='Save Take ']").click();
        answer(dir.resolve("missing/Take.wav").toString());
        expectToast("missing");
        answer(dir.resolve("Take.wav").toString());
        expectToast("saved as " + dir.resolve("Take.wav"));
        assertThat(Heard.of(dir.resolve("Take.wav")).pieces(0.2)).anyMatch(piece -> piece.isNote(57));
        button("File").click();
        menu("Export audio…");
        expect(page.locator("dialog .list")).containsText("Take.wav");
        answer("Phrase");
        expectToast("Exported as");
        assertThat(Heard.of(dir.resolve("Phrase.wav")).peak()).isGreaterThan(0.01);
    }

    @Test
    void theSoundPaneChoosesACardAndSaysWhenItIsGone() throws IOException {
        startVirtual(Sines.keyed());
        pane("Sound");
        // Each choice sends the others as last drawn, and only the buffer's shows when the page has it.
        select("Buffer", "1024 frames");
        expect(page.locator(".dock")).containsText("48000 Hz, 1024 frames");
        select("Output", "Headphones");
        until(() -> rig.studio.opened().startsWith("Headphones"));
        expect(field("Output")).hasValue("2");
        assertThat(rig.studio.opened()).isEqualTo("Headphones 48000 1024");
        rig.studio.cards.remove("Headphones");
        expectToast("'Headphones' is not there");
        expect(field("Output")).containsText("Headphones (not found)");
    }
}
