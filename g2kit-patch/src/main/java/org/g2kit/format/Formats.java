package org.g2kit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;

/** Patches and performances in any of their forms: {@code .pch2}, {@code .prf2}, {@code .syx} and {@code .json}. Dumps are also read from MIDI files. Reading goes by content, and writing by extension. */
public final class Formats {
    /** The most that is read of a SysEx or JSON file. */
    public static final int MAX_SIZE = 16 << 20;

    /** How much of a file {@link #looksLikeOne} wants to see. */
    public static final int START = 512;

    private static final Pattern JSON_START = Pattern.compile("\\s*(\\{\\s*[\"}/\u201C]|//|/\\*)");

    private Formats() {}

    /** With its dot and in lower case; empty unless it is one of the four. */
    public static Optional<String> extension(String fileName) {
        return FileFormat.ofDocument(fileName).map(FileFormat::extension);
    }

    /** Everything in a file, if all of it is sound. Only SysEx can hold more than one document. */
    public static List<Opened> readAll(Path file) throws IOException {
        return openAll(pieces(file));
    }

    /** The same for the content of a file of this name. */
    public static List<Opened> readAll(byte[] data, String fileName) throws FormatException {
        return openAll(pieces(data, fileName));
    }

    static List<Opened> openAll(List<Piece> pieces) throws FormatException {
        List<Opened> all = new ArrayList<>();
        for (Piece piece : pieces) {
            try {
                all.add(piece.open());
            } catch (FormatException e) {
                throw all.isEmpty() ? e : new FormatException("In dump " + (all.size() + 1) + ": " + e.getMessage());
            }
        }
        return all;
    }

    /** What a file holds, in its order, so that a damaged dump need not cost the others. There is at least one piece. */
    public static List<Piece> pieces(Path file) throws IOException {
        return pieces(content(file), String.valueOf(file.getFileName()));
    }

    /** Up to one byte more than {@link #checkSize} takes. */
    static byte[] content(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException("This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_SIZE + 1);
        }
    }

    static void checkSize(byte[] data) throws FormatException {
        if (data.length > MAX_SIZE) {
            throw new FormatException("The file is larger than 16 MiB, the most that is read.");
        }
    }

    /** The same for the content of a file of this name, which is empty if the content has none. */
    public static List<Piece> pieces(byte[] data, String fileName) throws FormatException {
        String name = fileName.isEmpty() ? "No name" : nameOf(fileName);
        if (!Header.isOne(data)) {
            byte[] start = Arrays.copyOf(data, Math.min(data.length, START));
            boolean midi = MidiFiles.isOne(data);
            boolean json = JSON_START.matcher(TextFiles.decode(start)).lookingAt();
            boolean dumps = midi || SysEx.hasBlock(start);
            boolean byExtension = !ForeignFiles.isKnown(data)
                    && (FileFormat.SYSEX.matches(fileName) || FileFormat.JSON.matches(fileName));
            if (json || dumps || byExtension) {
                checkSize(data);
            }
            if (dumps || (byExtension && !json && FileFormat.SYSEX.matches(fileName))) {
                return midi ? inSong(data) : SysEx.pieces(data);
            } else if (json || (byExtension && ForeignFiles.dx7(data).isEmpty())) {
                return List.of(new Piece(
                        name,
                        (despiteChecksum, warnings) ->
                                new Opened(JsonFiles.read(TextFiles.decode(data), name, warnings), List.of())));
            }
        }
        // Whatever is nothing of ours is named for what it is by this reader.
        return List.of(new Piece(name, (despiteChecksum, warnings) -> {
            Opened opened = G2Files.read(data, name, despiteChecksum, warnings);
            return fileName.isEmpty() ? opened : G2Files.withRemarkOnExtension(opened, fileName);
        }));
    }

    private static List<Piece> inSong(byte[] data) throws FormatException {
        List<Piece> pieces = new ArrayList<>(SysEx.pieces(MidiFiles.sysEx(data)));
        if (MidiFiles.isCutShort(data)) {
            Piece last = pieces.remove(pieces.size() - 1);
            pieces.add(new Piece(last.name(), (despiteChecksum, warnings) -> {
                warnings.accept("The MIDI file is cut short or damaged, so dumps after this one may be missing.");
                return last.open(despiteChecksum, warnings);
            }));
        }
        return pieces;
    }

    /** The name of the patch in a file of this name: {@code Pad} for {@code Pad.pch2}, and also for {@code Pad.pch2.txt}. */
    public static String nameOf(String fileName) {
        String ours = extension(fileName).isPresent() ? fileName : G2Files.withoutExtension(fileName);
        return ours.substring(
                0, ours.length() - extension(ours).map(String::length).orElse(0));
    }

    /** Whether the first {@link #START} bytes of a file are those of a patch, a performance or a dump, whatever its name. */
    public static boolean looksLikeOne(byte[] start) {
        return Header.isOne(start) || SysEx.hasBlock(start);
    }

    /** Whether a file starts as a MIDI file does, which may have dumps anywhere in it. */
    public static boolean isSong(byte[] start) {
        return MidiFiles.isOne(start);
    }

    /** Whether a whole MIDI or SysEx file has a dump of a G2 in it, sound or not. */
    public static boolean hasDumps(byte[] data) {
        return SysEx.hasBlock(isSong(data) ? MidiFiles.sysEx(data) : data);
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
        if (FileFormat.SYSEX.matches(fileName)) {
            return SysEx.toBytes(document);
        } else if (FileFormat.JSON.matches(fileName)) {
            return JsonFiles.toText(document).getBytes(UTF_8);
        }
        checkName(document.kind(), fileName);
        return G2Files.toBytes(document);
    }

    /** Throws unless a document of this kind can be written under this name. */
    public static void checkName(Kind kind, String fileName) throws FormatException {
        if (FileFormat.of(fileName).filter(format -> format.holds(kind)).isEmpty()) {
            throw new FormatException(
                    "The name of a " + kind.word() + " file has to end in " + kind.extension() + ", .syx or .json.");
        }
    }

    /** Writes a file whole or not at all; see {@link WholeFile#write}. */
    public static void write(Document document, Path file, boolean replace) throws IOException {
        WholeFile.write(file, toBytes(document, file.toString()), replace);
    }
}
