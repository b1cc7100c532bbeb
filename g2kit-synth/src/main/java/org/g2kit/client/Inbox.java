package org.g2kit.client;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.g2kit.device.SynthException;
import org.g2kit.link.Link;
import org.g2kit.model.Bytes;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.MessageException;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.ReportMessage;
import org.jspecify.annotations.Nullable;

/** The one thread that reads a link, and the messages that it has read, in order. */
final class Inbox {
    private static final Logger LOG = System.getLogger(Inbox.class.getName());
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration FETCH = Duration.ofSeconds(2);
    private static final Duration DRAIN = Duration.ofMillis(20);

    /** A real G2 gives two empty reads before its data. */
    private static final int EMPTY_READS = 3;

    /** Stands for bytes that were no message. */
    static final ReportMessage GARBLED = new ReportMessage(
            Address.SYSTEM,
            false,
            Framing.NO_COUNTER,
            List.of(new Unreadable(Bytes.EMPTY, "a message arrived damaged")));

    private final Link link;
    private final Runnable onArrival;
    private final BlockingQueue<Optional<ReportMessage>> messages = new LinkedBlockingQueue<>();
    private final Thread thread = new Thread(this::run, "g2kit-reader");
    private volatile boolean stopping;
    private volatile @Nullable IOException failure;

    Inbox(Link link, Runnable onArrival) {
        this.link = link;
        this.onArrival = onArrival;
        thread.setDaemon(true);
        thread.start();
    }

    /** The next message, or null if none comes in time. Throws once the link is lost and all before that is taken. */
    @Nullable
    ReportMessage next(long nanos) throws IOException {
        Optional<ReportMessage> message;
        try {
            message = messages.poll(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        if (message != null && message.isEmpty()) {
            messages.add(message);
            throw Objects.requireNonNullElseGet(failure, SynthException::disconnected);
        }
        return message == null ? null : message.get();
    }

    int waiting() {
        return messages.size();
    }

    /** Returns when the thread has ended, which it does not do between an announcement and its message. */
    void stop() {
        stopping = true;
        link.wake();
        try {
            thread.join(FETCH.multipliedBy(2).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (!stopping) {
                byte[] packet = new byte[Framing.PACKET_SIZE];
                if (link.readInterrupt(packet, POLL) > 0) {
                    messages.add(Optional.of(read(packet)));
                    onArrival.run();
                }
            }
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException | Error e) {
            LOG.log(Level.ERROR, "The thread that reads the G2 failed.", e);
        } finally {
            messages.add(Optional.empty());
            onArrival.run();
        }
    }

    private ReportMessage read(byte[] packet) throws IOException {
        int size = Framing.announced(packet);
        try {
            return ReportMessage.fromBytes(size > 0 ? fetch(size) : Framing.embedded(packet));
        } catch (MessageException e) {
            LOG.log(Level.DEBUG, () -> "A message arrived damaged: " + e.getMessage());
            drain();
            return GARBLED;
        }
    }

    private byte[] fetch(int size) throws IOException {
        byte[] message = new byte[size];
        long deadline = System.nanoTime() + FETCH.toNanos();
        int have = 0;
        while (have < size && System.nanoTime() < deadline) {
            have += link.readBulk(message, have, Duration.ofNanos(deadline - System.nanoTime()));
        }
        // The zeros in place of missing bytes could pass the CRC.
        return Arrays.copyOf(message, have == size ? size : 0);
    }

    /** A message whose announcement a killed program took would keep every later read one behind. */
    private void drain() throws IOException {
        byte[] rubbish = new byte[1 << 14];
        long deadline = System.nanoTime() + FETCH.toNanos();
        // Announcements of what is thrown away go too, so the end is when both pipes are empty.
        int empty = 0;
        while (empty <= EMPTY_READS && System.nanoTime() < deadline) {
            int count = empty < EMPTY_READS
                    ? link.readBulk(rubbish, 0, DRAIN)
                    : link.readInterrupt(new byte[Framing.PACKET_SIZE], DRAIN);
            empty = count == 0 ? empty + 1 : 0;
        }
    }
}
