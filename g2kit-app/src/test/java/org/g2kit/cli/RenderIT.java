package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderIT {
    @TempDir
    Path dir;

    @BeforeEach
    void needAShell() {
        Launcher.need(Launcher.find("sh").isPresent(), Launcher.NO_SHELL);
    }

    @Test
    void aRenderThatIsStoppedLeavesTheOldFileAndNothingElse() throws Exception {
        Path folder = Files.createDirectory(dir.resolve("renders"));
        Path file = Wav.writeSine(folder.resolve("pad.wav"), 8000, 500, 0.1);
        byte[] old = Files.readAllBytes(file);
        Process render = Launcher.command(
                        dir,
                        Launcher.G2,
                        "render",
                        "--force",
                        Launcher.ROOT.resolve("examples/Warm-pad.json"),
                        file,
                        "--seconds",
                        300,
                        "--rate",
                        8000)
                .redirectError(ProcessBuilder.Redirect.PIPE)
                .start();
        try (BufferedReader messages = render.errorReader()) {
            assertThat(messages.lines()
                            .filter(line -> line.startsWith("Rendering"))
                            .findFirst())
                    .contains("Rendering, in seconds (30 of 300)");
            render.toHandle().destroy();
            assertThat(messages.lines().filter(line -> !line.startsWith("Rendering")))
                    .isEmpty();
        }
        assertThat(render.waitFor()).isNotZero();
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left).containsExactly(file);
        }
        assertThat(file).hasBinaryContent(old);
    }

    @ParameterizedTest
    @CsvSource({"render, -XX:-TieredCompilation", "show, -XX:TieredStopAtLevel=1", "play, -XX:+TieredCompilation"})
    void onlySoundGetsTheOptimizingCompiler(String command, String flag) throws Exception {
        ProcessBuilder help = Launcher.command(dir, Launcher.G2, "--force", command, "--help");
        help.environment().put("G2KIT_JAVA_OPTS", "-XX:+PrintCommandLineFlags");
        try (BufferedReader out = help.redirectErrorStream(true).start().inputReader()) {
            assertThat(out.lines().toList())
                    .anyMatch(line -> line.contains(flag))
                    .noneMatch(line -> line.contains("Error"));
        }
    }
}
