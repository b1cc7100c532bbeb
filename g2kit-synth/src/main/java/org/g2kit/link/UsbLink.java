package org.g2kit.link;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.g2kit.device.SynthException;
import org.g2kit.link.UsbBus.Result;
import org.g2kit.model.Bytes;
import org.g2kit.protocol.Framing;
import org.jspecify.annotations.Nullable;

/**
 * A G2 on USB. Callers say what they want and wait on this object, and the {@link UsbThread} does it in
 * {@link #advance}.
 *
 * <p>Reads have no time-out and are cancelled only on closing, because on macOS either clears a halt on the G2 and can
 * drop data. A read that its caller gave up stays pending, and the next caller gets what it brings.
 */
final class UsbLink implements Link {
    private static final System.Logger LOG = System.getLogger(UsbLink.class.getName());
    private static final int OUT = 0x03;
    private static final int INTERRUPT = 0x81;
    private static final int BULK = 0x82;
    private static final int BULK_PACKET = 64;
    private static final int MAX_FAULTS = 3;

    /** How long to wait for what should come at once: an announced message, or the end of a transfer that is due. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private record Write(Bytes data, boolean isWholeFrame, long timeoutMillis) {}

    private final UsbThread thread;
    private final UsbBus.Handle handle;
    private final Object oneWriter = new Object();
    private final Set<Integer> pending = new HashSet<>();
    private final Set<Integer> cancelled = new HashSet<>();
    private final Map<Integer, Integer> faultsInARow = new HashMap<>();
    private final Deque<byte[]> packets = new ArrayDeque<>();
    private final Deque<byte[]> bulk = new ArrayDeque<>();

    /** What the reader has yet to take of the message whose announcement it took last. */
    private int missing;

    /** The size of the read on the bulk pipe that a caller is waiting for, or 0. */
    private int wanted;

    private @Nullable Write toWrite;
    private int written = -1;
    private boolean woken;
    private boolean lost;
    private boolean closing;
    private boolean released;

    private UsbLink(UsbThread thread, UsbBus.Handle handle) {
        this.thread = thread;
        this.handle = handle;
    }

    static UsbLink open(UsbThread thread, UsbDevice device) throws SynthException {
        UsbLink link = new UsbLink(thread, thread.claim(device));
        LOG.log(Level.DEBUG, "Opened " + device + ".");
        thread.execute(link::advance);
        return link;
    }

    @Override
    public int write(byte[] frame, int offset, Duration timeout) throws IOException {
        // To libusb, a timeout of 0 means for ever.
        Write write = new Write(
                Bytes.of(Arrays.copyOfRange(frame, offset, frame.length)),
                offset == 0,
                Math.max(1, timeout.toMillis()));
        synchronized (oneWriter) {
            return write(write, timeout.plus(GRACE));
        }
    }

    private synchronized int write(Write write, Duration limit) throws SynthException {
        failIfOver();
        toWrite = write;
        written = -1;
        thread.execute(this::advance);
        if (!awaitUninterruptibly(() -> written >= 0 || isOver(), limit)) {
            lose("a write outlasted its time-out");
        }
        if (written < 0) {
            throw SynthException.disconnected();
        }
        return written;
    }

    @Override
    public synchronized int readInterrupt(byte[] packet, Duration timeout) throws IOException {
        awaitData(() -> !packets.isEmpty() || woken, timeout);
        woken = false;
        if (!packets.isEmpty()) {
            missing = Framing.announced(packets.element());
        }
        return take(packets, packet, 0);
    }

    @Override
    public synchronized int readBulk(byte[] buffer, int offset, Duration timeout) throws IOException {
        if (bulk.isEmpty() && !isOver()) {
            // Nothing marks the end of a message that fills its last packet. So a read that may outlive its caller asks
            // for one packet, which any message will complete, unless the size is known.
            wanted = buffer.length - offset == missing ? missing : BULK_PACKET;
            thread.execute(this::advance);
        }
        try {
            awaitData(() -> !bulk.isEmpty(), timeout);
        } finally {
            wanted = 0;
        }
        int count = take(bulk, buffer, offset);
        missing = Math.max(0, missing - count);
        return count;
    }

    /** What arrived before the link was lost can still be read. */
    private int take(Deque<byte[]> arrived, byte[] buffer, int offset) throws SynthException {
        if (closing || arrived.isEmpty()) {
            failIfOver();
            return 0;
        }
        byte[] data = arrived.remove();
        int count = Math.min(data.length, buffer.length - offset);
        System.arraycopy(data, 0, buffer, offset, count);
        if (count < data.length) {
            arrived.addFirst(Arrays.copyOfRange(data, count, data.length));
        }
        return count;
    }

    @Override
    public synchronized void wake() {
        woken = true;
        notifyAll();
    }

    /** Fetches every announced message first: one that is left would put the next program's reads one behind. */
    @Override
    public synchronized void close() {
        if (closing) {
            awaitUninterruptibly(() -> released, GRACE.multipliedBy(2));
            return;
        }
        closing = true;
        notifyAll();
        thread.execute(this::advance);
        if (!awaitUninterruptibly(() -> released, GRACE)) {
            lose("an announced message did not come, or a transfer did not end");
            awaitUninterruptibly(() -> released, GRACE);
        }
    }

    private boolean isOver() {
        return lost || closing;
    }

    private void failIfOver() throws SynthException {
        if (isOver()) {
            throw SynthException.disconnected();
        }
    }

    private void lose(String cause) {
        if (!lost) {
            LOG.log(Level.DEBUG, "The USB link is lost: " + cause + ".");
            lost = true;
            notifyAll();
            thread.execute(this::advance);
        }
    }

    private void awaitData(BooleanSupplier there, Duration timeout) throws InterruptedIOException {
        try {
            await(() -> there.getAsBoolean() || isOver(), System.nanoTime() + timeout.toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** An interrupt must leave neither half a frame nor a claimed device behind. */
    private boolean awaitUninterruptibly(BooleanSupplier condition, Duration timeout) {
        long deadline = System.nanoTime() + timeout.toNanos();
        boolean interrupted = false;
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            try {
                await(condition, deadline);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }

    private void await(BooleanSupplier condition, long deadline) throws InterruptedException {
        while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    /** Starts and cancels transfers as the state asks. This and all below run on the USB thread. */
    private synchronized void advance() {
        if (closing) {
            windDown();
        } else if (!lost) {
            read(INTERRUPT, Framing.PACKET_SIZE, packets);
            if (wanted > 0 && bulk.isEmpty()) {
                read(BULK, wanted, bulk);
            }
            Write write = toWrite;
            toWrite = null;
            if (write != null) {
                submit(OUT, write.data().toArray(), write.timeoutMillis(), result -> wrote(write, result));
            }
        }
    }

    private void windDown() {
        cancel(INTERRUPT);
        int unfetched = missing
                + packets.stream().mapToInt(Framing::announced).sum()
                - bulk.stream().mapToInt(data -> data.length).sum();
        if (lost) {
            cancel(OUT);
            cancel(BULK);
        } else if (unfetched > 0) {
            read(BULK, BULK_PACKET, bulk);
        } else if (!pending.contains(INTERRUPT)) {
            // Until now, the cancelled read could still have brought an announcement.
            cancel(BULK);
        }
        if (pending.isEmpty() && !released) {
            released = true;
            thread.release(handle);
            notifyAll();
            LOG.log(Level.DEBUG, "Closed the USB link.");
        }
    }

    private void cancel(int endpoint) {
        if (pending.contains(endpoint) && cancelled.add(endpoint)) {
            handle.cancel(endpoint);
        }
    }

    private void submit(int endpoint, byte[] data, long timeoutMillis, Consumer<Result> use) {
        if (!released && pending.add(endpoint)) {
            int status = handle.submit(endpoint, data, timeoutMillis, result -> finish(endpoint, use, result));
            if (status != UsbBus.SUCCESS) {
                thread.execute(() -> finish(endpoint, use, new Result(status, 0)));
            }
        }
    }

    private synchronized void finish(int endpoint, Consumer<Result> use, Result result) {
        pending.remove(endpoint);
        use.accept(result);
        cancelled.remove(endpoint);
        notifyAll();
        advance();
    }

    private void read(int endpoint, int size, Deque<byte[]> arrived) {
        byte[] data = new byte[size];
        submit(endpoint, data, UsbBus.NO_TIMEOUT, result -> {
            if (result.status() == UsbBus.OVERFLOW) {
                // More came than was announced. The read counts as full and fails its CRC, which zeros could pass.
                Arrays.fill(data, result.count(), size, (byte) 0xFF);
                arrived.add(data);
            } else if (result.count() > 0) {
                // A read that failed or was cancelled may still have brought data.
                arrived.add(Arrays.copyOf(data, result.count()));
            }
            if (!cancelled.contains(endpoint)) {
                recover(endpoint, result.status());
            }
        });
    }

    private void wrote(Write write, Result result) {
        // After a stall the count cannot be trusted, so only a frame of one packet is known not to have begun.
        boolean untouched = write.isWholeFrame() && write.data().size() <= BULK_PACKET && result.count() == 0;
        if (result.status() == UsbBus.SUCCESS || result.status() == UsbBus.TIMEOUT) {
            faultsInARow.remove(OUT);
            written = result.count();
        } else if (result.status() == UsbBus.PIPE && untouched) {
            recover(OUT, UsbBus.PIPE);
            written = lost ? -1 : 0;
        } else {
            lose("a write ended with " + UsbProblems.name(result.status()) + " after " + result.count() + " of "
                    + write.data().size() + " bytes");
        }
    }

    private void recover(int endpoint, int status) {
        if (status == UsbBus.SUCCESS || status == UsbBus.OVERFLOW) {
            faultsInARow.remove(endpoint);
            return;
        }
        String fault = "endpoint " + Integer.toHexString(endpoint) + " gave " + UsbProblems.name(status);
        boolean passing = status == UsbBus.PIPE || status == UsbBus.INTERRUPTED || status == UsbBus.TIMEOUT;
        if (!passing || faultsInARow.merge(endpoint, 1, Integer::sum) > MAX_FAULTS) {
            lose(fault);
        } else if (status == UsbBus.PIPE && handle.clearHalt(endpoint) != UsbBus.SUCCESS) {
            // Only a stall is cleared: on a healthy G2, clearing a halt breaks the requests.
            lose(fault + ", which could not be cleared");
        } else {
            LOG.log(Level.DEBUG, "The USB link goes on after " + fault + ".");
        }
    }
}
