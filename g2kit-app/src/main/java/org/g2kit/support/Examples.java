package org.g2kit.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.g2kit.format.FileFormat;
import org.g2kit.format.JsonFiles;
import org.g2kit.model.Patch;

/** The patches of the {@code examples} folder. */
public final class Examples {
    /** The first four fill the slots at the first run, so they have to be silent until a key is pressed. */
    public static final List<String> NAMES = List.of(
            "Warm pad",
            "Acid line",
            "Glass bells",
            "Tine keys",
            "Round bass",
            "Sync lead",
            "Six operators",
            "Plucked string",
            "Vowel choir",
            "Drum machine",
            "Night garden",
            "Echo chamber");

    private Examples() {}

    public static Patch read(String name) throws IOException {
        try (InputStream in = Examples.class.getResourceAsStream(
                "/examples/" + name.replace(' ', '-') + FileFormat.JSON.extension())) {
            if (in == null || !NAMES.contains(name)) {
                throw new IOException("There is no example called '" + name + "'.");
            }
            return (Patch) JsonFiles.read(new String(in.readAllBytes(), UTF_8), name);
        }
    }
}
