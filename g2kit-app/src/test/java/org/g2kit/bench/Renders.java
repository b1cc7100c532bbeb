package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.cli.Launcher;
import org.g2kit.testing.Shared;

/** Whole runs of {@code g2 render}, on one core. */
final class Renders {
    private static final int SECONDS = 60;

    private Renders() {}

    private static ProcessBuilder onOneCore(Path dir, List<Object> words) {
        return Launcher.command(
                        dir,
                        Stream.concat(Stream.of("taskset", "-c", "0"), words.stream())
                                .toArray())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    private static ProcessBuilder lead(Path dir, int seconds) throws IOException {
        Files.deleteIfExists(dir.resolve("lead.wav"));
        List<Object> words =
                new ArrayList<>(List.of(Launcher.G2, "render", Shared.path("sound/lead16.pch2"), "lead.wav"));
        words.addAll(List.of("--rate", 96_000, "--hold", seconds, "--seconds", seconds));
        IntStream.range(48, 64).forEach(note -> words.addAll(List.of("--note", note)));
        return onOneCore(dir, words);
    }

    private static double timesRealTime(ProcessBuilder command) throws Exception {
        return 1000
                * SECONDS
                / Benchmarks.millis(() -> assertThat(command.start().waitFor()).isZero());
    }

    static void againstCsound(Path dir) throws Exception {
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int run = 0; run < 9; run++) {
            ours.add(timesRealTime(lead(dir, SECONDS)));
            theirs.add(timesRealTime(onOneCore(dir, List.of("csound", "-n", Shared.path("sound/lead16.csd")))));
            ratios.add(100 * ours.get(run) / theirs.get(run));
        }
        Benchmarks.report("lead16.pch2, against real time", Benchmarks.percentile(ours, 50), "x", "none");
        Benchmarks.report("Csound on lead16.csd, against real time", Benchmarks.percentile(theirs, 50), "x", "none");
        Benchmarks.report("Our speed, against that of Csound", Benchmarks.percentile(ratios, 50), "%", "200");
    }

    static void memory(Path dir) throws Exception {
        for (int seconds : List.of(SECONDS, 10 * SECONDS)) {
            Process process = lead(dir, seconds).start();
            Path status = Path.of("/proc/" + process.pid() + "/status");
            double kilobytes = 0;
            do {
                kilobytes = Math.max(kilobytes, highWaterMark(status));
            } while (!process.waitFor(20, TimeUnit.MILLISECONDS));
            assertThat(process.exitValue()).isZero();
            Benchmarks.report(
                    "The most memory for " + seconds + " s of lead16.pch2", kilobytes / 1024, "MiB", "the same");
        }
    }

    private static double highWaterMark(Path status) {
        try {
            Matcher mark = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(Files.readString(status));
            return mark.find() ? Double.parseDouble(mark.group(1)) : 0;
        } catch (IOException hasJustEnded) {
            return 0;
        }
    }
}
