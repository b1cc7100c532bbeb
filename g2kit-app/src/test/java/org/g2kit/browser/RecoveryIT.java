package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.g2kit.cli.Launcher;
import org.g2kit.format.G2Files;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RecoveryIT extends InABrowser {
    private Process process;

    private void launch(String synth) throws IOException {
        process = Launcher.command(dir, Launcher.G2, "--virtual=" + synth, "--no-browser")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        page = visit(
                process.inputReader(java.nio.charset.StandardCharsets.UTF_8).readLine());
    }

    @AfterEach
    void kill() throws InterruptedException {
        if (process != null) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void unsavedWorkOutlivesAKilledProcessEvenIfTheSynthForgotIt() throws Exception {
        launch("first");
        expect(page.locator("button.synth")).hasText("Virtual G2");
        control("Filter.Res").press("End");
        expect(page.locator("[data-slot=A] .unsaved")).isVisible();
        expect(page.locator("#editor")).hasAttribute("data-kept", "true");
        kill();
        expect(page.locator("#offline")).isVisible();
        launch("second");
        button("Send my work to the synth").click();
        expect(control("Filter.Res")).hasAttribute("data-value", "127");
        Patch saved = saveAs("Back.pch2");
        assertThat(saved.value(new Sketch(saved).param("Filter.Res"), Variation.FIRST))
                .isEqualTo(127);
    }

    @Test
    void aFileGoesToTheRunningEditorAndQuitEndsIt() throws Exception {
        launch("synth");
        G2Files.write(Sketch.voice(), dir.resolve("Clicked.pch2"), false);
        assertThat(Launcher.run(dir, Launcher.G2, "Clicked.pch2", "--no-browser")
                        .status())
                .isZero();
        expect(field("Patch name")).hasValue("Clicked");
        button("File").click();
        menu("Quit");
        assertThat(process.waitFor()).isZero();
    }
}
