package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.cli.Launcher;
import org.g2kit.format.Dx7File;
import org.g2kit.format.Dx7Voice;
import org.g2kit.format.G2Files;
import org.g2kit.format.SysEx;
import org.g2kit.library.Library;
import org.g2kit.library.Shelf;
import org.g2kit.model.Patch;
import org.g2kit.support.Home;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;

/** Whole runs of {@code ./g2}. */
final class Commands {
    private static final int FILES = 45_000;

    private Commands() {}

    private static double time(Path dir, Object... words) throws Exception {
        return timeOf(Launcher.G2, "-Xmx256m", dir, words);
    }

    private static double timeOf(Path launcher, String options, Path dir, Object... words) throws Exception {
        ProcessBuilder command = Launcher.command(
                        dir,
                        Stream.concat(Stream.of(launcher), Stream.of(words)).toArray())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("G2KIT_JAVA_OPTS", options);
        return Benchmarks.millis(() -> assertThat(command.start().waitFor()).isZero());
    }

    static void show(Path dir) throws Exception {
        Benchmarks.report(
                "./g2 show dx7.pch2",
                Benchmarks.median(21, () -> time(dir, "show", Shared.path("corpus/g2ools/dx7.pch2"))),
                "ms",
                "300");
    }

    /** Side by side with the launcher of another build, if {@code G2KIT_COMPARE} names one. */
    static void info(Path dir) throws Exception {
        List<Path> files = Benchmarks.patchFiles();
        for (int i = 0; i < 20_000; i++) {
            Files.copy(
                    files.get(i % files.size()),
                    Files.createDirectories(dir.resolve("patches/" + i / 200)).resolve(i + ".pch2"));
        }
        String other = System.getenv().getOrDefault("G2KIT_COMPARE", "");
        List<Double> ours = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int run = 0; run < 21; run++) {
            ours.add(timeOf(Launcher.G2, "", dir, "info", "patches"));
            if (!other.isEmpty()) {
                ratios.add(timeOf(Path.of(other), "", dir, "info", "patches") / ours.get(run));
            }
        }
        Benchmarks.report("./g2 info on 20,000 files", Benchmarks.percentile(ours, 50), "ms", "none");
        if (!other.isEmpty()) {
            Benchmarks.report(
                    "The speed, against that of " + other, Benchmarks.percentile(ratios, 50) * 100, "%", "200");
        }
    }

    static void split(Path dir) throws Exception {
        byte[] dump = SysEx.toBytes(Sketch.named("Pad").add("OscA").patch());
        for (int count : List.of(4_250, 17_000)) {
            try (OutputStream out = Files.newOutputStream(dir.resolve(count + ".syx"))) {
                for (int i = 0; i < count; i++) {
                    out.write(dump);
                }
            }
            Benchmarks.report(
                    count + " dumps of one name split",
                    time(dir, "convert", "--to", "pch2", "--out", "out" + count, count + ".syx") / 1000,
                    "s",
                    "linear");
        }
    }

    /** The banks are drawn from the real voices, so that the patches have the usual mix of modules. */
    static void importDx7(Path dir) throws Exception {
        List<Dx7Sketch> voices = new ArrayList<>();
        for (String name :
                List.of("rom1a", "bad-checksum", "headerless-4096", "odd-count-top-bits", "two-banks-and-others")) {
            for (Dx7Voice voice :
                    Dx7File.read(Shared.path("dx7/" + name + ".syx")).voices()) {
                Dx7Sketch copy = new Dx7Sketch(voice.name());
                byte[] values = voice.values();
                IntStream.range(0, values.length).forEach(at -> copy.setByte(at, values[at]));
                voices.add(copy);
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            Collections.shuffle(voices, random);
            Files.write(
                    Files.createDirectories(dir.resolve("banks/" + i / 100)).resolve(i + ".syx"),
                    Dx7Sketch.bank(voices.toArray(Dx7Sketch[]::new)));
        }
        time(dir, "--version");
        Benchmarks.report(
                "3,000 DX7 banks imported in a 256 MB heap",
                time(dir, "import", "banks", "--out", "patches") / 1000,
                "s",
                "120");
        try (Stream<Path> written = Files.walk(dir.resolve("patches"))) {
            assertThat(written.filter(Files::isRegularFile).count()).isEqualTo(96_000);
        }
        Benchmarks.report(
                "With --variations",
                time(dir, "import", "banks", "--out", "eights", "--variations") / 1000,
                "s",
                "none");
        Benchmarks.report("Their 96,000 voices indexed", time(dir, "library", "add", "banks") / 1000, "s", "none");
        try (Library library = new Library(new Home(dir.resolve("home")).library())) {
            assertThat(library.countDx7()).isEqualTo(96_000);
        }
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
            Benchmarks.report(
                    "All of it listed by name",
                    Benchmarks.median(
                            5,
                            () -> Benchmarks.millis(() -> assertThat(
                                            Shelf.flat(library.matching("")).found())
                                    .hasSize(FILES))),
                    "ms",
                    "none");
            List<Process> scans = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                scans.add(Launcher.command(dir, Launcher.G2, "library", "rebuild")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start());
            }
            List<Double> searches = new ArrayList<>();
            List<Double> commands = new ArrayList<>();
            while (scans.stream().anyMatch(Process::isAlive)) {
                searches.add(Benchmarks.millis(
                        () -> assertThat(library.search("warm organ", 200)).isNotEmpty()));
                commands.add(time(dir, "find", "--limit", 1000, "warm", "organ"));
            }
            Benchmarks.report(
                    "The slowest search during two whole scans", Benchmarks.percentile(searches, 100), "ms", "none");
            Benchmarks.report("./g2 find then, median", Benchmarks.percentile(commands, 50), "ms", "none");
        }
    }
}
