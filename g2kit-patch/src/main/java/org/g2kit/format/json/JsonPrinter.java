package org.g2kit.format.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints maps, lists, text, numbers and flags with one thing to a line. */
final class JsonPrinter {
    /** Keeps a map or list on one line. */
    record OneLine(Object value) {}

    private JsonPrinter() {}

    static String print(Object value) {
        return print(value, "\n") + "\n";
    }

    private static String print(Object value, @Nullable String indent) {
        String inner = indent == null ? null : indent + "  ";
        if (value instanceof OneLine line) {
            return print(line.value(), null);
        } else if (value instanceof Map<?, ?> map) {
            return join(
                    "{",
                    map.entrySet().stream()
                            .map(entry -> print(entry.getKey(), null) + ": " + print(entry.getValue(), inner))
                            .toList(),
                    "}",
                    indent);
        } else if (value instanceof List<?> list) {
            return join("[", list.stream().map(item -> print(item, inner)).toList(), "]", indent);
        }
        return value instanceof String text
                ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
                : value.toString();
    }

    private static String join(String open, List<String> items, String close, @Nullable String indent) {
        return indent == null || items.isEmpty()
                ? open + String.join(", ", items) + close
                : open + indent + "  " + String.join("," + indent + "  ", items) + indent + close;
    }
}
