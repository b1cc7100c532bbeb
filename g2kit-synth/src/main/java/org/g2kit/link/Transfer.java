package org.g2kit.link;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.g2kit.format.FormatException;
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
    /** As a trace names them, in lower case. */
    public enum Pipe {
        OUT,
        INT,
        BULK
    }

    /** Reads a trace file: a line for each transfer, with its time, its pipe and its bytes in hex. */
    public static List<Transfer> read(Path file) throws IOException {
        try (TraceReader trace = TraceReader.of(file)) {
            return all(trace);
        }
    }

    public static List<Transfer> parse(String text) throws FormatException {
        try {
            return all(new TraceReader(new StringReader(text)));
        } catch (FormatException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Transfer> all(TraceReader trace) throws IOException {
        List<Transfer> transfers = new ArrayList<>();
        for (Optional<Transfer> next = trace.next(); next.isPresent(); next = trace.next()) {
            transfers.add(next.get());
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
