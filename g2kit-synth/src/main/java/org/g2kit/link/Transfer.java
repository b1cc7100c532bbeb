package org.g2kit.link;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.format.FormatException;
import org.g2kit.format.TextFiles;
import org.g2kit.model.Bytes;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.MessageException;

/**
 * A line of a trace.
 *
 * @param line its number in the file, from 1
 * @param micros since the start of the recording
 */
public record Transfer(int line, long micros, Pipe pipe, Bytes data) {
    private static final int MAX_MIB = 256;
    private static final Pattern FORM = Pattern.compile("(\\d{1,18})\\s+(out|int|bulk)\\s+(\\p{XDigit}+)");

    /** As a trace names them, in lower case. */
    public enum Pipe {
        OUT,
        INT,
        BULK
    }

    /** Reads a trace file: a line for each transfer, with its time, its pipe and its bytes in hex. */
    public static List<Transfer> read(Path file) throws IOException {
        return parse(TextFiles.read(file, MAX_MIB));
    }

    public static List<Transfer> parse(String text) throws FormatException {
        List<Transfer> transfers = new ArrayList<>();
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = raw.strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher form = FORM.matcher(line);
            if (!form.matches() || form.group(3).length() % 2 != 0) {
                throw new FormatException(
                        "Line " + number
                                + " is not a transfer. A trace has lines of the form: microseconds, out|int|bulk, bytes in hex.");
            }
            transfers.add(new Transfer(
                    number,
                    Long.parseLong(form.group(1)),
                    Pipe.valueOf(form.group(2).toUpperCase(Locale.ROOT)),
                    Bytes.fromHex(form.group(3))));
        }
        return transfers;
    }

    /** The line as a trace has it. */
    public String text() {
        return micros + " " + pipe.name().toLowerCase(Locale.ROOT) + " " + data;
    }

    /** The message from the synth, with its CRC; empty for a frame to the synth and for an announcement. */
    public Optional<byte[]> report() throws MessageException {
        byte[] bytes = data.toArray();
        if (pipe == Pipe.OUT || (pipe == Pipe.INT && Framing.announced(bytes) > 0)) {
            return Optional.empty();
        }
        return Optional.of(pipe == Pipe.BULK ? bytes : Framing.embedded(bytes));
    }
}
