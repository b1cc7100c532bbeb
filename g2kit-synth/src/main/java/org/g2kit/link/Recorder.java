package org.g2kit.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import org.g2kit.model.Bytes;
import org.jspecify.annotations.Nullable;

/** Passes on everything that goes through links, transfer by transfer, as the lines of a trace. */
public final class Recorder {
    /** Takes the transfers, one at a time. */
    @FunctionalInterface
    public interface Sink {
        void accept(Transfer transfer) throws IOException;
    }

    private final Sink sink;
    private long start = -1;

    public Recorder(Sink sink) {
        this.sink = sink;
    }

    /** One that writes a trace line by line, so that a crash loses none of it. The caller closes the stream. */
    public static Recorder to(OutputStream out) throws IOException {
        out.write("# USB traffic of a Nord Modular G2, recorded by g2kit. Trace format 1.\n".getBytes(US_ASCII));
        return new Recorder(transfer -> {
            out.write((transfer.text() + "\n").getBytes(US_ASCII));
            out.flush();
        });
    }

    /** A connector whose links are recorded here. */
    public Connector around(Connector connector) {
        return () -> new Recorded(connector.open());
    }

    private synchronized void record(Transfer.Pipe pipe, byte[] data) throws IOException {
        long now = System.nanoTime();
        start = start == -1 ? now : start;
        sink.accept(new Transfer(0, (now - start) / 1000, pipe, Bytes.of(data)));
    }

    private final class Recorded implements Link {
        private final Link link;
        private byte @Nullable [] lastFrame;

        Recorded(Link link) {
            this.link = link;
        }

        @Override
        public int write(byte[] frame, int offset, Duration timeout) throws IOException {
            // Before the write, or the reply could be recorded first; and once, however many tries it takes.
            if (frame != lastFrame) {
                lastFrame = frame;
                record(Transfer.Pipe.OUT, frame);
            }
            return link.write(frame, offset, timeout);
        }

        @Override
        public int readInterrupt(byte[] packet, Duration timeout) throws IOException {
            int count = link.readInterrupt(packet, timeout);
            if (count > 0) {
                record(Transfer.Pipe.INT, Arrays.copyOf(packet, count));
            }
            return count;
        }

        @Override
        public int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
            int count = link.readBulk(buffer, offset, timeout);
            if (count > 0 && offset + count == buffer.length) {
                record(Transfer.Pipe.BULK, buffer);
            }
            return count;
        }

        @Override
        public void wake() {
            link.wake();
        }

        @Override
        public boolean isVirtual() {
            return link.isVirtual();
        }

        @Override
        public void close() throws IOException {
            link.close();
        }
    }
}
