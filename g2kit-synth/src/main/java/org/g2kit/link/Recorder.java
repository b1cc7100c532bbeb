package org.g2kit.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Arrays;
import org.g2kit.model.Bytes;
import org.jspecify.annotations.Nullable;

/** Writes everything that passes through links to a trace, line by line, so that a crash loses none of it. */
public final class Recorder implements Closeable {
    private final Writer out;
    private long start = -1;

    /** Takes over the stream, and closes it in the end. */
    public Recorder(OutputStream stream) throws IOException {
        out = new OutputStreamWriter(stream, US_ASCII);
        out.write("# USB traffic of a Nord Modular G2, recorded by g2kit. Trace format 1.\n");
        out.flush();
    }

    /** A connector whose links are recorded here. */
    public Connector around(Connector connector) {
        return () -> new Recorded(connector.open());
    }

    private synchronized void record(Transfer.Pipe pipe, byte[] data) throws IOException {
        long now = System.nanoTime();
        start = start == -1 ? now : start;
        out.write(new Transfer(0, (now - start) / 1000, pipe, Bytes.of(data)).text() + "\n");
        out.flush();
    }

    @Override
    public synchronized void close() throws IOException {
        out.close();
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
