package org.g2kit.link;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.format.FormatException;
import org.g2kit.format.TextFiles;
import org.g2kit.model.Bytes;
import org.jspecify.annotations.Nullable;

/** Reads a trace a line at a time, so that a long one needs no more memory than a short one. */
public final class TraceReader implements Closeable {
    private static final int MAX_MIB = 256;
    /** Far more than the hex of the longest transfer. */
    private static final int LONGEST_LINE = 1 << 20;

    private static final Pattern FORM = Pattern.compile("(\\d{1,18})\\s+(out|int|bulk)\\s+(\\p{XDigit}+)");

    private final Reader text;
    private final char[] buffer = new char[8192];
    private int at;
    private int end;
    private int number;
    private long size;
    private boolean afterReturn;

    TraceReader(Reader text) {
        this.text = text;
    }

    /** Refuses a file of more than 256 MiB before reading any of it. */
    public static TraceReader of(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FormatException("This is a folder, not a file.");
        }
        TextFiles.checkSize(Files.size(file), MAX_MIB);
        return of(Files.newInputStream(file));
    }

    public static TraceReader of(InputStream in) throws IOException {
        return new TraceReader(TextFiles.reader(in));
    }

    /**
     * Empty at the end.
     *
     * @throws FormatException for a line that is no transfer; the next call goes on after it
     */
    public Optional<Transfer> next() throws IOException {
        for (String line = line(); line != null; line = line()) {
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher form = FORM.matcher(line);
            if (line.length() >= LONGEST_LINE
                    || !form.matches()
                    || form.group(3).length() % 2 != 0) {
                throw new FormatException(
                        "Line " + number
                                + " is not a transfer. A trace has lines of the form: microseconds, out|int|bulk, bytes in hex.");
            }
            return Optional.of(new Transfer(
                    number,
                    Long.parseLong(form.group(1)),
                    Transfer.Pipe.valueOf(form.group(2).toUpperCase(Locale.ROOT)),
                    Bytes.fromHex(form.group(3))));
        }
        return Optional.empty();
    }

    private @Nullable String line() throws IOException {
        StringBuilder line = new StringBuilder();
        number++;
        while (at < end || fill()) {
            char c = buffer[at++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c == '\r' || (c == '\n' && !secondHalf)) {
                return line.toString().strip();
            } else if (!secondHalf && line.length() < LONGEST_LINE) {
                line.append(c);
            }
        }
        return line.isEmpty() ? null : line.toString().strip();
    }

    /** A pipe has no size until it is read, and at the limit it ends. */
    private boolean fill() throws IOException {
        if (size > (long) MAX_MIB << 20) {
            return false;
        }
        int read = Math.max(0, text.read(buffer));
        size += read;
        TextFiles.checkSize(size, MAX_MIB);
        at = 0;
        end = read;
        return read > 0;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
