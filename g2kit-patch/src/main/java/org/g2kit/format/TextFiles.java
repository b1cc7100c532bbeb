package org.g2kit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.g2kit.model.Internal;

/** Reads text files as people's editors really save them. */
@Internal
public final class TextFiles {
    private TextFiles() {}

    /** Reads and {@linkplain #decode decodes} a file, refusing one of more than {@code maxMiB}. */
    public static String read(Path file, int maxMiB) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException("This is a folder, not a file.");
        }
        checkSize(Files.size(file), maxMiB);
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size until it is read.
            byte[] data = in.readNBytes((maxMiB << 20) + 1);
            checkSize(data.length, maxMiB);
            return decode(data);
        }
    }

    /** Throws if a file of this size is beyond its limit. */
    public static void checkSize(long size, int maxMiB) throws FormatException {
        if (size > (long) maxMiB << 20) {
            throw new FormatException("The file is larger than " + maxMiB + " MiB, the most that is read.");
        }
    }

    /** For text that is too long to hold at once. It is UTF-16 or UTF-8, and any byte order mark is skipped. */
    public static Reader reader(InputStream in) throws IOException {
        InputStream buffered = new BufferedInputStream(in);
        buffered.mark(2);
        Charset charset = utf16(buffered.readNBytes(2)).orElse(UTF_8);
        buffered.reset();
        Reader text = new BufferedReader(new InputStreamReader(buffered, charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private static Optional<Charset> utf16(byte[] data) {
        if (data.length < 2) {
            return Optional.empty();
        } else if ((data[0] == (byte) 0xFF && data[1] == (byte) 0xFE) || (data[0] != 0 && data[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return (data[0] == (byte) 0xFE && data[1] == (byte) 0xFF) || (data[0] == 0 && data[1] != 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** UTF-16 or UTF-8, with or without a byte order mark; anything else is taken as Windows-1252. */
    public static String decode(byte[] data) {
        String text;
        try {
            Optional<Charset> wide = utf16(data);
            text = wide.isPresent()
                    ? new String(data, wide.get())
                    : UTF_8.newDecoder().decode(ByteBuffer.wrap(data)).toString();
        } catch (CharacterCodingException notUtf8) {
            text = new String(data, Charset.forName("windows-1252"));
        }

        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
