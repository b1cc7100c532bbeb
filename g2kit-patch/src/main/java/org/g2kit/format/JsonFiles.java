package org.g2kit.format;

import java.util.function.Consumer;
import org.g2kit.format.json.JsonCodec;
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
        return JsonCodec.write(document);
    }

    /** A mistake is reported with its line, its cause and what could stand there. */
    public static Document read(String text, String name) throws FormatException {
        return read(text, name, warning -> {});
    }

    /** The same, with a sentence for each value that is out of reach or ambiguous, and so is not taken as it stands. */
    public static Document read(String text, String name, Consumer<String> warnings) throws FormatException {
        return JsonCodec.read(text, name, warnings);
    }
}
