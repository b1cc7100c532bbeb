package org.g2kit.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.bits.Crc16;
import org.g2kit.format.section.PatchSplitter;
import org.g2kit.format.section.Section;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Variation;

/**
 * Reads and writes {@code .pch2} and {@code .prf2} files.
 *
 * <p>A standard file comes back byte for byte. One that another editor wrote differently is written as a standard file
 * of the same meaning. Old versions stay as they are until {@link Upgrade} is applied.
 */
public final class G2Files {
    /** Larger files are refused unread. The largest real ones have under 64 KiB. */
    public static final int MAX_SIZE = 1 << 20;

    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z][A-Za-z0-9]{0,3}");

    private G2Files() {}

    /**
     * Reads a file by its content, whatever its extension. The document is named after the file.
     *
     * @throws FormatException if it is damaged or something else
     */
    public static Opened read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException("This is a folder, not a file.");
        }
        byte[] data;
        try (InputStream in = Files.newInputStream(file)) {
            data = in.readNBytes(MAX_SIZE + 1);
        }
        return withRemarkOnExtension(read(data, nameOf(file)), file.toString());
    }

    static Opened withRemarkOnExtension(Opened opened, String fileName) {
        Kind kind = opened.document().kind();
        if (FileFormat.of(kind).matches(fileName)) {
            return opened;
        }
        List<String> remarks = new ArrayList<>(opened.remarks());
        remarks.add("It holds a " + kind.word() + ", so its name should end in " + kind.extension() + ".");
        return new Opened(opened.document(), remarks);
    }

    /** Reads the content of a file. The document gets this name, unless the file's header has one. */
    public static Opened read(byte[] data, String name) throws FormatException {
        return read(data, name, false, warning -> {});
    }

    static Opened read(byte[] data, String name, boolean despiteChecksum, Consumer<String> warnings)
            throws FormatException {
        if (data.length > MAX_SIZE) {
            throw new FormatException(ForeignFiles.dx7(data)
                    .orElse("The file is larger than 1 MiB, so it is not a G2 patch or performance."));
        }
        List<String> remarks = new ArrayList<>();
        Header header = Header.read(data, remarks);
        BodyReader body = new BodyReader(data, header, remarks);
        Document document = body.readSections(header.name().orElse(name));
        if (!body.hasRightChecksum() && !despiteChecksum) {
            throw new FormatException(
                    body.wrongChecksum()
                            + " Every section can be read, so if you have no other, 'g2 convert --force' makes a file of it that opens.");
        } else if (!body.hasRightChecksum()) {
            warnings.accept("Its checksum (CRC) is wrong, so some values may not be those that were saved.");
        }
        return new Opened(document, remarks);
    }

    /** Whether data starts as such a file does, in any of the ways that can be read. */
    public static boolean isOne(byte[] start) {
        return Header.isOne(start);
    }

    /** The content of a standard file. */
    public static byte[] toBytes(Document document) {
        return new BitWriter()
                .text(Header.text(document))
                .u8(0)
                .bytes(body(document))
                .toArray();
    }

    /** A file around a body that is kept exactly as it is, even if it cannot be read. */
    public static byte[] withHeader(Kind kind, byte[] body) {
        Document model;
        try {
            model = readBody(body, "");
        } catch (FormatException damaged) {
            model = kind == Kind.PATCH ? Patch.empty("") : Performance.empty("");
        }
        return new BitWriter().text(Header.text(model)).u8(0).bytes(body).toArray();
    }

    /** The file from its version byte to its CRC, which is how the synth's memory holds it. */
    public static byte[] body(Document document) {
        BitWriter out = new BitWriter()
                .u8(document.stamp().bodyVersion())
                .u8(document.kind().ordinal());
        return Crc16.append(out.bytes(Section.writeAll(PatchSplitter.sections(document, Variation.IN_FILES)))
                .toArray());
    }

    /** Reads what {@link #body} gives. */
    public static Document readBody(byte[] body, String name) throws FormatException {
        BodyReader reader = new BodyReader(body, Header.ofBareBody(body), new ArrayList<>());
        Document document = reader.readSections(name);
        if (!reader.hasRightChecksum()) {
            throw new FormatException(reader.wrongChecksum());
        }
        return document;
    }

    /**
     * Writes a file whole or not at all.
     *
     * @throws java.nio.file.FileAlreadyExistsException if it exists and {@code replace} is false
     */
    public static void write(Document document, Path file, boolean replace) throws IOException {
        WholeFile.write(file, toBytes(document), replace);
    }

    /** What a file's extension promises, in any letter case. */
    public static Optional<Kind> kindOf(Path file) {
        for (Kind kind : Kind.values()) {
            if (FileFormat.of(kind).matches(file.toString())) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /** The name of the patch or performance in a file: the file's name without its extension. */
    public static String nameOf(Path file) {
        return withoutExtension(String.valueOf(file.getFileName()));
    }

    static String withoutExtension(String name) {
        int dot = name.lastIndexOf('.');

        // In "Pad v1.2 warm" the dot is part of the name.
        return dot >= 0 && EXTENSION.matcher(name.substring(dot)).matches() ? name.substring(0, dot) : name;
    }
}
