package org.g2kit.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;

/** Writes the font as JSON for the page to import, since the esbuild plugin cannot be told to embed a file. */
public final class EmbedFont {
    private static final List<Integer> WEIGHTS = List.of(400, 500, 600, 700);

    private EmbedFont() {}

    /** Takes the folder of the font's files, and the file to write. */
    public static void main(String[] args) throws IOException {
        StringJoiner json = new StringJoiner(",\n", "{\n", "\n}\n");
        for (int weight : WEIGHTS) {
            byte[] font = Files.readAllBytes(Path.of(args[0], "inter-latin-" + weight + "-normal.woff2"));
            json.add("\"" + weight + "\": \"" + Base64.getEncoder().encodeToString(font) + "\"");
        }
        Path out = Path.of(args[1]);
        Files.createDirectories(out.getParent());
        Files.writeString(out, json.toString());
    }
}
