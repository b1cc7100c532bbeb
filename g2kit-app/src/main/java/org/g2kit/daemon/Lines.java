package org.g2kit.daemon;

import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.g2kit.support.Json;
import org.jspecify.annotations.Nullable;

/** The output: one JSON object to a line, from any thread. */
final class Lines {
    private final PrintStream out;

    private final Predicate<String> wanted;
    private final Consumer<String> warnings;

    Lines(PrintStream out) {
        this(out, type -> true, text -> {});
    }

    /** For the shell, which shows only some types of event, and warnings as messages. */
    Lines(PrintStream out, Predicate<String> wanted, Consumer<String> warnings) {
        this.out = out;
        this.wanted = wanted;
        this.warnings = warnings;
    }

    void write(Object value) {
        if (value instanceof Map<?, ?> event && event.get("type") instanceof String type && !wanted.test(type)) {
            Optional.ofNullable(event.get("error")).map(String::valueOf).ifPresent(warnings);
            return;
        }
        String line = Json.text(value) + "\n";
        synchronized (out) {
            out.print(line);
            out.flush();
        }
    }

    /** Front ends match lines by their start, so the type comes first. */
    static Map<String, Object> of(String type, @Nullable Object... fields) {
        return Json.join(Json.object("type", type), Json.object(fields));
    }

    void event(String type, @Nullable Object... fields) {
        write(of(type, fields));
    }

    /** The contract has no other event for a warning. */
    void warn(String text) {
        event("error", "error", text);
    }
}
