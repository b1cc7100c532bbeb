package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.g2kit.editor.Client;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor as a process: the browser that it starts, and what it leaves behind. */
@EnabledOnOs(OS.LINUX)
class EditorStartIT {
    @TempDir
    Path dir;

    private Process editor;

    @AfterEach
    void stop() {
        if (editor != null) {
            editor.destroyForcibly();
        }
    }

    /** A build that runs in the background hands down signals that are ignored, so they are set back. */
    private ProcessBuilder inAGroupOfItsOwn(String... options) {
        Launcher.need("setsid");
        return Launcher.command(
                dir,
                Stream.concat(
                                Stream.of("setsid", "env", "--default-signal=INT,HUP", Launcher.G2, "open"),
                                Stream.of(options))
                        .toArray());
    }

    private void signalTheGroup(String signal) throws Exception {
        Launcher.run(dir, "sh", "-c", "kill -s " + signal + " -- -" + editor.pid());
        assertThat(editor.waitFor()).isZero();
    }

    private void awaitMessage(String words) {
        assertThat(editor.errorReader(UTF_8).lines().anyMatch(line -> line.contains(words)))
                .as(words)
                .isTrue();
    }

    private void startWithBrowser(String script) throws Exception {
        Path opener = Files.createDirectories(dir.resolve("bin")).resolve("xdg-open");
        assertThat(Files.writeString(opener, "#!/bin/sh\n" + script).toFile().setExecutable(true))
                .isTrue();
        ProcessBuilder builder = inAGroupOfItsOwn("--virtual");
        builder.environment()
                .merge("PATH", opener.getParent().toString(), (old, bin) -> bin + File.pathSeparator + old);
        editor = builder.start();
    }

    @Test
    void ctrlCLeavesTheBrowserRunning() throws Exception {
        Launcher.run(dir, "mkfifo", "said", "asked");
        // Like a real browser, it does not keep the signal settings that it inherits.
        startWithBrowser(
                "exec env --default-signal=INT sh -c 'exec 3<>asked >said; echo \"$0\"; read -r x <&3; echo alive' \"$1\"");
        try (BufferedReader browser = Files.newBufferedReader(dir.resolve("said"))) {
            assertThat(browser.readLine()).isEqualTo(editor.inputReader(UTF_8).readLine());
            signalTheGroup("INT");
            Launcher.run(dir, "sh", "-c", "echo 1<>asked");
            assertThat(browser.readLine()).isEqualTo("alive");
        }
    }

    @Test
    void aComputerWithoutABrowserIsToldSo() throws Exception {
        startWithBrowser("exit 3");
        awaitMessage("No browser could be started");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM", "HUP"})
    void aSignalLeavesNoNativeLibraryBehind(String signal) throws Exception {
        Path tmp = Files.createDirectories(dir.resolve("tmp"));
        // The editor has to look at USB, and must not take a G2 that is attached to this computer.
        ProcessBuilder builder = inAGroupOfItsOwn("--no-browser", "--device=99");
        builder.environment().put("G2KIT_JAVA_OPTS", "-Djava.io.tmpdir=" + tmp);
        editor = builder.start();
        try (Client tab = new Client(editor.inputReader(UTF_8).readLine())) {
            tab.ok(new AddLibraryFolder(Launcher.ROOT.resolve("examples").toString()));
        }
        assertThat(tmp).isDirectoryContaining("glob:**/usb4java*").isDirectoryContaining("glob:**/sqlite*");
        signalTheGroup(signal);
        assertThat(tmp).isEmptyDirectory();
    }
}
