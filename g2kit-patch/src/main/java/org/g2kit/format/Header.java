package org.g2kit.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.g2kit.format.section.SectionType;
import org.g2kit.model.Document;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Kind;

/**
 * What stands before the body of a file.
 *
 * @param name only the name-only header has one
 * @param kind what the text says; the sections have the last word
 * @param bodyStart the offset of the version byte
 * @param end where the file's own data ends
 */
record Header(Optional<String> name, Optional<Kind> kind, FileStamp stamp, int bodyStart, int end) {
    private static final String FIRST_LINE = "Version=Nord Modular G2 File Format 1";
    private static final int MAX_TEXT = 512;
    private static final int MAC_BINARY_SIZE = 128;
    private static final int MAC_BINARY_LENGTH_AT = 83;
    private static final int OLDEST_VERSION = 12;
    /** How nearly every patch starts, up to its version byte, so that it need not be parsed. */
    private static final byte[] USUAL = (text(Kind.PATCH, FileStamp.CURRENT) + "\0"
                    + (char) FileStamp.CURRENT.version())
            .getBytes(StandardCharsets.ISO_8859_1);

    static String text(Document document) {
        return text(document.kind(), document.stamp());
    }

    private static String text(Kind kind, FileStamp stamp) {
        return FIRST_LINE + "\r\nType=" + (kind == Kind.PATCH ? "Patch" : "Performance") + "\r\nVersion="
                + stamp.version() + "\r\nInfo=" + stamp.info() + "\r\n";
    }

    static Header ofBareBody(byte[] body) throws FormatException {
        int version = body.length == 0 ? FileStamp.CURRENT.version() : body[0] & 0xFF;
        return new Header(
                Optional.empty(), Optional.empty(), stamp(version, version, FileStamp.CURRENT.info()), 0, body.length);
    }

    /** Whether the data starts in any of the ways that {@link #read} knows. */
    static boolean isOne(byte[] data) {
        return startsWithFirstLine(data, 0) || hasMacBinary(data) || startsWithName(data);
    }

    private static boolean hasMacBinary(byte[] data) {
        return data.length > 0 && data[0] == 0 && startsWithFirstLine(data, MAC_BINARY_SIZE);
    }

    private static boolean startsWithName(byte[] data) {
        int zero = zeroAfter(data, 0);
        return zero >= 0 && looksLikeBody(data, zero + 1);
    }

    static Header read(byte[] data, List<String> remarks) throws FormatException {
        if (data.length > USUAL.length && Arrays.equals(data, 0, USUAL.length, USUAL, 0, USUAL.length)) {
            return new Header(
                    Optional.empty(), Optional.of(Kind.PATCH), FileStamp.CURRENT, USUAL.length - 1, data.length);
        }
        if (startsWithFirstLine(data, 0)) {
            return readText(data, 0, data.length, remarks);
        }
        if (hasMacBinary(data)) {
            remarks.add("It has a MacBinary header, which is left out when it is saved.");
            int length = ByteBuffer.wrap(data).getInt(MAC_BINARY_LENGTH_AT);
            boolean plausible = length > MAC_BINARY_SIZE && length <= data.length - MAC_BINARY_SIZE;
            return readText(data, MAC_BINARY_SIZE, plausible ? MAC_BINARY_SIZE + length : data.length, remarks);
        }
        if (startsWithName(data)) {
            int zero = zeroAfter(data, 0);
            remarks.add("It starts with a name instead of the text header, which it gets when it is saved.");
            String name = new String(data, 0, zero, StandardCharsets.UTF_8);
            int version = data[zero + 1];
            return new Header(
                    Optional.of(name).filter(text -> !text.isEmpty()),
                    Optional.empty(),
                    stamp(version, version, FileStamp.CURRENT.info()),
                    zero + 1,
                    data.length);
        }
        throw new FormatException(ForeignFiles.describe(data));
    }

    private static Header readText(byte[] data, int start, int end, List<String> remarks) throws FormatException {
        int zero = zeroAfter(data, start);
        if (zero < 0 || zero + 1 >= end) {
            throw new FormatException("The file is damaged: its text header has no patch data after it (offset "
                    + Math.min(data.length, start + MAX_TEXT) + "). Try another copy.");
        }
        String text = new String(data, start, zero - start, StandardCharsets.ISO_8859_1);
        Kind kind = field(text, "Type=").equals("Performance") ? Kind.PERFORMANCE : Kind.PATCH;
        int version;
        try {
            version = Integer.parseInt(field(text, "Version=").strip());
        } catch (NumberFormatException e) {
            throw new FormatException(
                    "The file is damaged: its text header (offset " + start + ") gives no version. Try another copy.");
        }
        String info = field(text, "Info=");
        FileStamp stamp =
                stamp(version, data[zero + 1] & 0xFF, text.contains("\nInfo=") ? info : FileStamp.CURRENT.info());
        if (!text.equals(text(kind, stamp))) {
            remarks.add("Its text header is not the usual one, which it gets when it is saved.");
        }
        return new Header(Optional.empty(), Optional.of(kind), stamp, zero + 1, end);
    }

    /** The rest of the line, after the first, that starts with this key. */
    private static String field(String text, String key) {
        int start = text.indexOf("\n" + key);
        if (start < 0) {
            return "";
        }
        start += 1 + key.length();
        int end = start;
        while (end < text.length() && text.charAt(end) != '\r' && text.charAt(end) != '\n') {
            end++;
        }
        return text.substring(start, end);
    }

    private static FileStamp stamp(int version, int bodyVersion, String info) throws FormatException {
        if (version < OLDEST_VERSION || version > FileStamp.CURRENT.version()) {
            throw new FormatException(
                    "The file has version " + version + ". Like Clavia's editor, g2kit reads versions 12 to 23.");
        }
        return new FileStamp(version, bodyVersion, info);
    }

    private static boolean startsWithFirstLine(byte[] data, int at) {
        return data.length >= at + FIRST_LINE.length()
                && Arrays.equals(data, at, at + FIRST_LINE.length(), USUAL, 0, FIRST_LINE.length());
    }

    private static int zeroAfter(byte[] data, int start) {
        for (int i = start; i < Math.min(data.length, start + MAX_TEXT); i++) {
            if (data[i] == 0) {
                return i;
            }
        }
        return -1;
    }

    private static boolean looksLikeBody(byte[] data, int at) {
        return at + 3 < data.length
                && data[at] >= OLDEST_VERSION
                && data[at] <= FileStamp.CURRENT.version()
                && (data[at + 1] & 0xFE) == 0
                && (data[at + 2] == SectionType.DESCRIPTION.id() || data[at + 2] == SectionType.PERFORMANCE.id());
    }
}
