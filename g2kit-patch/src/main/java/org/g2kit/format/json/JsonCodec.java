package org.g2kit.format.json;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.g2kit.format.FormatException;
import org.g2kit.model.Document;

/** The way into this package. */
public final class JsonCodec {
    private JsonCodec() {}

    /** Whatever the readable keys do not bring back goes under {@code opaque}. */
    public static String write(Document document) throws FormatException {
        Map<String, Object> tree = JsonWriter.tree(document);
        Map<String, Object> opaque =
                JsonOpaque.between(read(JsonPrinter.print(tree), document.name(), warning -> {}), document);
        if (!opaque.isEmpty()) {
            tree.put("opaque", opaque);
        }
        return JsonPrinter.print(tree);
    }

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
