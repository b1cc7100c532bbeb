package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.cli.Launcher;
import org.g2kit.format.G2Files;
import org.g2kit.library.Library;
import org.g2kit.model.Patch;
import org.g2kit.support.Home;
import org.g2kit.testing.Shared;

/** Whole runs of {@code ./g2}. */
final class Commands {
    private static final int FILES = 45_000;

    private Commands() {}

    private static double time(Path dir, Object... words) throws Exception {
        ProcessBuilder command = Launcher.command(
                        dir,
                        Stream.concat(Stream.of(Launcher.G2), Stream.of(words)).toArray())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("G2KIT_JAVA_OPTS", "-Xmx256m");
        return Benchmarks.millis(() -> assertThat(command.start().waitFor()).isZero());
    }

    static void show(Path dir) throws Exception {
        Benchmarks.report(
                "./g2 show dx7.pch2",
                Benchmarks.median(21, () -> time(dir, "show", Shared.path("corpus/g2ools/dx7.pch2"))),
                "ms",
                "300");
    }

    static void library(Path dir) throws Exception {
        List<Patch> patches = new ArrayList<>();
        for (Path file : Benchmarks.patchFiles()) {
            patches.add((Patch) G2Files.read(file).document());
        }
        List<String> words =
                List.of("warm", "bass", "lead", "pad", "drone", "bell", "organ", "kick", "noise", "string");
        for (int i = 0; i < FILES; i++) {
            Path file = Files.createDirectories(dir.resolve("patches/" + i / 200))
                    .resolve(words.get(i % 10) + " " + i + ".pch2");
            Files.write(
                    file,
                    G2Files.toBytes(patches.get(i % patches.size())
                            .withNotes("Number " + i + ", a " + words.get(i / 10 % 10))));
        }
        time(dir, "--version");
        Benchmarks.report(
                "45,000 files indexed in a 256 MB heap", time(dir, "library", "add", "patches") / 1000, "s", "30");
        Benchmarks.report("Rescanned", Benchmarks.median(3, () -> time(dir, "library", "rescan")) / 1000, "s", "2");
        try (Library library = new Library(new Home(dir.resolve("home")).library())) {
            assertThat(library.count()).isEqualTo(FILES);
            double slowest = 0;
            for (String query : List.of("", "b", "ba", "bass", "warm organ", "OscB", "number", "4499")) {
                slowest = Math.max(
                        slowest,
                        Benchmarks.median(
                                5,
                                () -> Benchmarks.millis(() ->
                                        assertThat(library.search(query, 200)).isNotEmpty())));
            }
            Benchmarks.report("The slowest of eight searches", slowest, "ms", "50");
        }
    }
}
