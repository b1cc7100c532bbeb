package org.g2kit.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import org.g2kit.format.WholeFile;
import org.g2kit.model.Text;
import org.jspecify.annotations.Nullable;

/** The log in the data folder. Several processes may write to it, so it is opened for each entry. */
final class LogFile {
    /** At this size it takes the place of the older one. */
    static final int MAX_BYTES = 1 << 20;

    private static final int MAX_ENTRY = 16_000;

    private final Path file;

    LogFile(Path folder) {
        file = folder.resolve("g2kit.log");
    }

    /** Users' text cannot pass for an entry of its own, because only a stack trace has line breaks. */
    static String entry(Level level, String source, String message, @Nullable Throwable problem) {
        StringWriter trace = new StringWriter();
        if (problem != null) {
            problem.printStackTrace(new PrintWriter(trace));
        }
        String entry = Instant.now().truncatedTo(ChronoUnit.MILLIS) + " "
                + ProcessHandle.current().pid() + " " + level + " "
                + source.substring(source.lastIndexOf('.') + 1) + ": " + Text.printable(message)
                + trace.toString()
                        .lines()
                        .map(line -> "\n    " + Text.printable(line.strip()))
                        .collect(Collectors.joining());
        return entry.substring(0, Math.min(entry.length(), MAX_ENTRY)) + "\n";
    }

    synchronized void append(String entry) throws IOException {
        Files.createDirectories(file.getParent());
        if (Files.exists(file) && Files.size(file) >= MAX_BYTES) {
            WholeFile.move(file, file.resolveSibling("g2kit-older.log"), true);
        }
        Files.write(file, entry.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
