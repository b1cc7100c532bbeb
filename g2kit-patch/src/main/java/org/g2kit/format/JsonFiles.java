package org.g2kit.format;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.g2kit.model.Document;

/**
 * Patches and performances as text. A standard file comes back from it byte for byte, and one that is written by hand
 * may leave out everything that has a default or can be worked out.
 */
public final class JsonFiles {
    /** The value of the key {@code g2kit}. */
    public static final int VERSION = 1;

    private JsonFiles() {}

    /** The text does not hold the document's own name, just as a {@code .pch2} does not. */
    public static String toText(Document document) throws FormatException {
        Map<String, Object> tree = JsonWriter.tree(document);
        Map<String, Object> opaque = JsonOpaque.between(read(JsonPrinter.print(tree), document.name()), document);
        if (!opaque.isEmpty()) {
            tree.put("opaque", opaque);
        }
        return JsonPrinter.print(tree);
    }

    /** A mistake is reported with its line, its cause and what could stand there. */
    public static Document read(String text, String name) throws FormatException {
        return read(text, name, warning -> {});
    }

    /** The same, with a sentence for each value that is out of reach or ambiguous, and so is not taken as it stands. */
    public static Document read(String text, String name, Consumer<String> warnings) throws FormatException {
        Set<String> said = new HashSet<>();
        JsonValue root = JsonValue.parse(text, warning -> {
            if (said.add(warning)) {
                warnings.accept(warning);
            }
        });
        try {
            return JsonOpaque.apply(JsonReader.document(root, name), root.get("opaque"));
        } catch (IllegalArgumentException tooMuch) {
            throw new FormatException("This does not fit in a G2 file: " + tooMuch.getMessage());
        }
    }
}
