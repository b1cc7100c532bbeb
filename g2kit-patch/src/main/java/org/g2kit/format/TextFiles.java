package org.g2kit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text files as people's editors really save them. */
public final class TextFiles {
    private TextFiles() {}

    /** Reads and {@linkplain #decode decodes} a file, refusing one of more than {@code maxMiB}. */
    public static String read(Path file, int maxMiB) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException("This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] data = in.readNBytes((maxMiB << 20) + 1);
            if (data.length > maxMiB << 20) {
                throw new FormatException("The file is larger than " + maxMiB + " MiB, the most that is read.");
            }
            return decode(data);
        }
    }

    /** UTF-16 or UTF-8, with or without a byte order mark; anything else is taken as Windows-1252. */
    public static String decode(byte[] data) {
        String text;
        if (data.length >= 2
                && ((data[0] == (byte) 0xFF && data[1] == (byte) 0xFE) || (data[0] != 0 && data[1] == 0))) {
            text = new String(data, StandardCharsets.UTF_16LE);
        } else if (data.length >= 2
                && ((data[0] == (byte) 0xFE && data[1] == (byte) 0xFF) || (data[0] == 0 && data[1] != 0))) {
            text = new String(data, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = UTF_8.newDecoder().decode(ByteBuffer.wrap(data)).toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(data, Charset.forName("windows-1252"));
            }
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
