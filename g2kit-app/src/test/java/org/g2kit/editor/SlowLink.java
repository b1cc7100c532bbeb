package org.g2kit.editor;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.g2kit.link.Link;

/** Holds frames back, so that a test sees the states that the synth passes through on its way. */
record SlowLink(Link link, Consumer<byte[]> beforeFrame) implements Link {
    /** With {@code -Dg2kit.latency=MILLIS}, every frame is that late. */
    private static final Duration LATENCY = Duration.ofMillis(Long.getLong("g2kit.latency", 0));

    @Override
    public int write(byte[] frame, int offset, Duration timeout) throws IOException {
        LockSupport.parkNanos(LATENCY.toNanos());
        beforeFrame.accept(frame);
        return link.write(frame, offset, timeout);
    }

    @Override
    public int readInterrupt(byte[] packet, Duration timeout) throws IOException {
        return link.readInterrupt(packet, timeout);
    }

    @Override
    public int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
        return link.readBulk(buffer, offset, timeout);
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
