package org.g2kit.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.g2kit.editor.workspace.UndoMemory;
import org.g2kit.format.G2Files;
import org.g2kit.model.Kind;
import org.g2kit.testing.Shared;

/** What {@code tools/bench} runs. The methods are in docs/benchmarks.md. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Path dir = Path.of(args[1]);
        switch (args[0]) {
            case "read" -> Reading.run();
            case "show" -> Commands.show(dir);
            case "info" -> Commands.info(dir);
            case "split" -> Commands.split(dir);
            case "import" -> Commands.importDx7(dir);
            case "library" -> Commands.library(dir);
            case "connect" -> Replays.connect();
            case "restore" -> Replays.restore(dir);
            case "undo" -> UndoMemory.run();
            case "editor" -> Drawing.run(dir);
            case "sound-lead" -> Renders.againstCsound(dir);
            case "sound-memory" -> Renders.memory(dir);
            case "sound-patches" -> Playing.slowestPatches();
            case "sound-design" -> Playing.design();
            case "sound-live" -> Concert.run(dir);
            case "soak-editor" -> System.out.println(new Soak(1_000_000).editor(dir));
            case "soak-daemon" -> System.out.println(new Soak(1_000_000).daemon(dir));
            default -> throw new IllegalArgumentException("There is no benchmark " + args[0]);
        }
        System.exit(0);
    }

    static void report(String what, double value, String unit, String goal) {
        System.out.printf(Locale.ROOT, "%-58s %9.1f %-4s (goal: %s)%n", what, value, unit, goal);
    }

    static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((int) Math.ceil(values.size() * percent / 100.0) - 1);
    }

    static double millis(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }

    static double median(int runs, Callable<Double> run) throws Exception {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            times.add(run.call());
        }
        return percentile(times, 50);
    }

    static List<Path> patchFiles() throws IOException {
        return Shared.corpusFiles().stream()
                .filter(file -> G2Files.kindOf(file).orElseThrow() == Kind.PATCH)
                .toList();
    }
}
