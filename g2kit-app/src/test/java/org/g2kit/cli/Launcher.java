package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** Starts {@code ./g2} as a process. */
public final class Launcher {
    public static final Path ROOT =
            Path.of(System.getProperty("g2kit.root", ".")).toAbsolutePath().normalize();
    public static final Path G2 = ROOT.resolve("g2");
    static final String NO_SHELL = "Windows cannot start the shell launcher";

    private Launcher() {}

    public static ProcessBuilder command(Path dir, Object... words) {
        Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs() && Arrays.asList(words).contains(G2), NO_SHELL);
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList()).directory(dir.toFile());
        builder.environment().put("G2KIT_HOME", dir.resolve("home").toString());
        return builder;
    }

    public static Shell.Result run(Path dir, Object... words) throws IOException, InterruptedException {
        Path err = Files.createTempFile(dir, ".stderr", "");
        Process process = command(dir, words).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Shell.Result(process.waitFor(), out, Files.readString(err));
    }

    /** Skips the test without the tool, except in CI. */
    public static void need(String tool) {
        need(find(tool).isPresent(), tool + " is not installed");
    }

    /** The build's last line puts the reason after "because". */
    public static void need(boolean there, String reason) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(there).as("CI may not skip a test because " + reason).isTrue();
        }
        Assumptions.assumeTrue(there, reason);
    }

    static Optional<Path> find(String tool) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, tool))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
    }
}
