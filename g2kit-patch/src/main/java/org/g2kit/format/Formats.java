package org.g2kit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;

/** Patches and performances in any of their forms: {@code .pch2}, {@code .prf2}, {@code .syx} and {@code .json}. */
public final class Formats {
    /** The most that is read of a SysEx or JSON file. */
    public static final int MAX_SIZE = 16 << 20;

    private static final String SYSEX = ".syx";
    private static final String JSON = ".json";

    private Formats() {}

    /** With its dot and in lower case; empty unless it is one of the four. */
    public static Optional<String> extension(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        for (String extension : List.of(Kind.PATCH.extension(), Kind.PERFORMANCE.extension(), SYSEX, JSON)) {
            if (name.endsWith(extension)) {
                return Optional.of(extension);
            }
        }
        return Optional.empty();
    }

    /** Everything in a file; only SysEx can hold more than one document. */
    public static List<Opened> readAll(Path file) throws IOException {
        String extension = extension(file.toString()).orElse("");
        if (Files.isDirectory(file) || !(extension.equals(SYSEX) || extension.equals(JSON))) {
            return List.of(G2Files.read(file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return readAll(in.readNBytes(MAX_SIZE + 1), String.valueOf(file.getFileName()));
        }
    }

    /** The same for the content of a file of this name. */
    public static List<Opened> readAll(byte[] data, String fileName) throws FormatException {
        String extension = extension(fileName).orElse("");
        String name = fileName.substring(0, fileName.length() - extension.length());
        if (!extension.equals(SYSEX) && !extension.equals(JSON)) {
            return List.of(G2Files.read(data, name));
        } else if (data.length > MAX_SIZE) {
            throw new FormatException("The file is larger than 16 MiB, the most that is read.");
        } else if (data.length == 0 || data[0] == 'V' || data[0] == '<') {
            // A G2 file under the wrong name opens, and anything else is named for what it is.
            return List.of(G2Files.read(data, name));
        }
        return extension.equals(SYSEX)
                ? SysEx.read(data)
                : List.of(new Opened(JsonFiles.read(TextFiles.decode(data), name), List.of()));
    }

    /** The one document in a file. */
    public static Opened read(Path file) throws IOException {
        return only(readAll(file));
    }

    /** Throws unless there is exactly one. */
    public static Opened only(List<Opened> all) throws FormatException {
        if (all.size() > 1) {
            throw new FormatException("The file holds " + all.size()
                    + " dumps, and one is needed. Split it with 'g2 convert --to pch2 --out DIR'.");
        }
        return all.get(0);
    }

    /** The content for a file of this name, whose extension chooses the form. */
    public static byte[] toBytes(Document document, String fileName) throws FormatException {
        String extension = extension(fileName).orElse("");
        if (extension.equals(SYSEX)) {
            return SysEx.toBytes(document);
        } else if (extension.equals(JSON)) {
            return JsonFiles.toText(document).getBytes(UTF_8);
        }
        checkName(document.kind(), fileName);
        return G2Files.toBytes(document);
    }

    /** Throws unless a document of this kind can be written under this name. */
    public static void checkName(Kind kind, String fileName) throws FormatException {
        if (!List.of(kind.extension(), SYSEX, JSON).contains(extension(fileName).orElse(""))) {
            throw new FormatException(
                    "The name of a " + kind.word() + " file has to end in " + kind.extension() + ", .syx or .json.");
        }
    }

    /** Writes a file whole or not at all; see {@link WholeFile#write}. */
    public static void write(Document document, Path file, boolean replace) throws IOException {
        WholeFile.write(file, toBytes(document, file.toString()), replace);
    }
}
