package org.g2kit.audio.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Asks Linux to run the threads of sound before all others, since Java's own priorities do nothing there. It works for
 * users who are allowed real-time priority, as members of the group {@code audio} often are.
 */
final class RealTime {
    private static final Path THREADS = Path.of("/proc/self/task");

    /** Ours, that of PulseAudio's library, and the one that Java has all threads wait for. */
    private static final List<String> NAMES = List.of(Speaker.THREAD_NAME, "threaded-ml", "VM Thread");

    /** It is just below that of a sound server. */
    private static final String PRIORITY = "4";

    private RealTime() {}

    /** To be called once a card is open. A refusal only means that the buffer may have to be larger. */
    static void request() {
        // On a single core, a patch that is too heavy would leave no time to change it.
        if (!Files.isDirectory(THREADS) || Runtime.getRuntime().availableProcessors() < 2) {
            return;
        }
        try (Stream<Path> threads = Files.list(THREADS)) {
            for (Path thread : threads.filter(RealTime::isOfSound).toList()) {
                new ProcessBuilder(
                                "chrt",
                                "--rr",
                                "--reset-on-fork",
                                "--pid",
                                PRIORITY,
                                thread.getFileName().toString())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .getOutputStream()
                        .close();
            }
        } catch (IOException | UncheckedIOException withoutChrt) {
            // The sound plays at the usual priority.
        }
    }

    private static boolean isOfSound(Path thread) {
        try {
            String name = Files.readString(thread.resolve("comm"));
            return NAMES.stream().anyMatch(name::startsWith);
        } catch (IOException ended) {
            return false;
        }
    }
}
