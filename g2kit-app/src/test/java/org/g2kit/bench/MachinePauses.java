package org.g2kit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Notes when a core stands still for everyone, as those of a virtual machine do. On each core a process of its own does
 * nothing but sleep, at a priority above all that plays.
 */
final class MachinePauses implements AutoCloseable {
    private static final int SLEEP_MILLIS = 2;

    /** That is half of a buffer of 512 frames, and about what is left of it just before it is filled up. */
    static final int LONG_MILLIS = 5;

    /** When each pause ended, in milliseconds of the epoch. */
    final List<Long> ends = new CopyOnWriteArrayList<>();

    private final List<Process> sleepers = new ArrayList<>();

    MachinePauses() throws IOException {
        for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
            List<String> command =
                    new ArrayList<>(List.of("taskset", "-c", String.valueOf(core), "chrt", "--fifo", "50"));
            command.addAll(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xint"));
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), MachinePauses.class.getName()));
            Process sleeper = new ProcessBuilder(command).start();
            sleepers.add(sleeper);
            new Thread(() -> sleeper.inputReader().lines().map(Long::valueOf).forEach(ends::add)).start();
        }
    }

    /** Whether a pause ended just before this time. */
    boolean explains(double time) {
        return ends.stream().anyMatch(end -> time > end - 10 && time < end + 30);
    }

    /** How long the host has kept this machine's cores waiting since it started. Linux counts it in hundredths. */
    static double stolenSeconds() throws IOException {
        return Long.parseLong(Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +", -1)[8]) / 100.0;
    }

    public static void main(String[] args) throws InterruptedException {
        while (!System.out.checkError()) {
            long start = System.nanoTime();
            Thread.sleep(SLEEP_MILLIS);
            if (System.nanoTime() - start > (SLEEP_MILLIS + LONG_MILLIS) * 1_000_000L) {
                System.out.println(System.currentTimeMillis());
            }
        }
    }

    @Override
    public void close() {
        sleepers.forEach(sleeper -> sleeper.toHandle().destroy());
    }
}
