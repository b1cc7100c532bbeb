package org.g2kit.link;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.g2kit.device.SynthException;

/** A G2 on USB. */
final class UsbLink implements Link {
    private static final int OUT = 0x03;
    private static final int INTERRUPT = 0x81;
    private static final int BULK = 0x82;
    private static final int MAX_STALLS = 3;

    private final UsbBus.Handle handle;
    private final Map<Integer, Integer> stallsInARow = new ConcurrentHashMap<>();

    /** libusb crashes if a handle is closed under a transfer. */
    private final ReadWriteLock inUse = new ReentrantReadWriteLock();

    private boolean closed;

    UsbLink(UsbBus.Handle handle) {
        this.handle = handle;
    }

    @Override
    public int write(byte[] frame, int offset, Duration timeout) throws IOException {
        return transfer(OUT, frame, offset, timeout);
    }

    @Override
    public int readInterrupt(byte[] packet, Duration timeout) throws IOException {
        return transfer(INTERRUPT, packet, 0, timeout);
    }

    @Override
    public int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
        return transfer(BULK, buffer, offset, timeout);
    }

    private int transfer(int endpoint, byte[] data, int offset, Duration timeout) throws IOException {
        inUse.readLock().lock();
        try {
            if (closed) {
                throw SynthException.disconnected();
            }
            // To libusb, a timeout of 0 means for ever.
            UsbBus.Result result = handle.transfer(endpoint, data, offset, Math.max(1, timeout.toMillis()));
            if (result.status() != UsbBus.PIPE) {
                stallsInARow.remove(endpoint);
            }
            return switch (result.status()) {
                // A transfer that timed out may still have moved data, and a lost announcement hangs the synth.
                case 0, UsbBus.TIMEOUT, UsbBus.INTERRUPTED -> result.count();
                // More came than was announced. The buffer counts as full, and its CRC gives it away.
                case UsbBus.OVERFLOW -> data.length - offset;
                case UsbBus.PIPE -> {
                    // Only here: on a healthy G2, clearing a halt breaks the requests.
                    if (stallsInARow.merge(endpoint, 1, Integer::sum) > MAX_STALLS || handle.clearHalt(endpoint) != 0) {
                        throw SynthException.disconnected();
                    }
                    yield result.count();
                }
                default -> throw SynthException.disconnected();
            };
        } finally {
            inUse.readLock().unlock();
        }
    }

    @Override
    public void close() {
        inUse.writeLock().lock();
        try {
            if (!closed) {
                closed = true;
                handle.close();
            }
        } finally {
            inUse.writeLock().unlock();
        }
    }
}
