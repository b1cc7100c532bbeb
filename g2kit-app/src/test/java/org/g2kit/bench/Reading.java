package org.g2kit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.format.G2Files;
import org.g2kit.format.Opened;
import org.g2kit.testing.Shared;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

@State(Scope.Thread)
public class Reading {
    private final List<byte[]> files = new ArrayList<>();
    private int next;

    @Setup
    public void load() throws IOException {
        for (Path file : Benchmarks.patchFiles()) {
            files.add(Files.readAllBytes(file));
        }
    }

    @Benchmark
    public Opened read() throws IOException {
        next = (next + 1) % files.size();
        return G2Files.read(files.get(next), "Patch");
    }

    static void run() throws RunnerException {
        double rate = new Runner(new OptionsBuilder()
                        .include(Reading.class.getName())
                        .forks(1)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .jvmArgs("-Dg2kit.shared=" + Shared.path(""))
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(2))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(2))
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        Benchmarks.report("Corpus patches read on one thread", rate, "/s", "40,000");
    }
}
