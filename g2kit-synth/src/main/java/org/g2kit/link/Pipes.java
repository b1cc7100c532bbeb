package org.g2kit.link;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import org.g2kit.model.Internal;
import org.g2kit.protocol.Framing;

/** The two pipes from a simulated synth. Like the real one, it gives two empty reads before each long message. */
@Internal
public final class Pipes {
    private static final byte[] NOTHING = {};

    private final BlockingDeque<byte[]> interrupt = new LinkedBlockingDeque<>();
    private final BlockingDeque<byte[]> bulk = new LinkedBlockingDeque<>();

    public Pipes() {}

    /** Queues a message with its CRC, short or long by its size. */
    public synchronized void send(byte[] message) {
        if (Framing.isLong(message)) {
            bulk.addAll(List.of(NOTHING, NOTHING, message));
        }
        interrupt.add(Framing.packet(message));
    }

    public int readInterrupt(byte[] packet, Duration timeout) throws IOException {
        return read(interrupt, packet, 0, timeout);
    }

    public int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
        return read(bulk, buffer, offset, timeout);
    }

    public void wake() {
        interrupt.add(NOTHING);
    }

    public synchronized void clear() {
        interrupt.clear();
        bulk.clear();
    }

    private static int read(BlockingDeque<byte[]> pipe, byte[] buffer, int offset, Duration timeout)
            throws IOException {
        byte[] data;
        try {
            data = pipe.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        if (data == null) {
            return 0;
        }
        int count = Math.min(data.length, buffer.length - offset);
        System.arraycopy(data, 0, buffer, offset, count);
        if (count < data.length) {
            pipe.addFirst(Arrays.copyOfRange(data, count, data.length));
        }
        return count;
    }
}
