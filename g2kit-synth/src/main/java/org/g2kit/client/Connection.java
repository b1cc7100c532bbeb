package org.g2kit.client;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthInfo;
import org.g2kit.format.G2Files;
import org.g2kit.link.Link;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Report.Hello;
import org.g2kit.protocol.Report.NewPatch;
import org.g2kit.protocol.Report.NewPerformance;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.Init;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.protocol.RequestMessage;
import org.jspecify.annotations.Nullable;

/** One request at a time over a link, each matched with its reply. */
final class Connection {
    private static final RequestMessage BARRIER =
            RequestMessage.uncounted(Address.SYSTEM, List.of(new GetCounter(Address.SYSTEM)));

    private final Link link;
    private final Inbox inbox;
    private final Duration patience;

    /** Fair, so that closing from another thread gets its turn between two requests. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final AtomicIntegerArray counters = new AtomicIntegerArray(Address.ALL.size());
    private volatile Consumer<ReportMessage> observer = message -> {};
    private boolean replyOverdue;
    private boolean closed;

    Connection(Link link, Duration patience, Runnable onArrival) {
        this.link = link;
        this.patience = patience;
        inbox = new Inbox(link, onArrival);
    }

    /** The observer sees every message in order, replies included, on the thread that asks or drains. */
    void observe(Consumer<ReportMessage> newObserver) {
        observer = newObserver;
    }

    /** As the synth last reported it; all are 0 after init. */
    int counter(Address address) {
        return counters.get(address.ordinal());
    }

    RequestMessage message(Address address, boolean answered, List<Request> items) {
        return RequestMessage.isCounted(address, items.get(0))
                ? new RequestMessage(address, answered, counter(address), items)
                : RequestMessage.uncounted(address, items);
    }

    ReportMessage ask(Address address, Request request) throws IOException {
        return ask(message(address, true, List.of(request)));
    }

    /** Never repeats a request: one whose reply is late has probably been carried out. */
    ReportMessage ask(RequestMessage request) throws IOException {
        lock.lock();
        try {
            send(request);
            ReportMessage reply = await(request::isAnsweredBy, limit(request));
            Optional<Failure> failure = reply.first(Failure.class);
            if (failure.isPresent()) {
                throw new SynthException(
                        Reason.REFUSED,
                        "The G2 refused the request with error " + failure.get().code() + " ("
                                + failure.get().meaning() + ").");
            }
            return reply;
        } finally {
            lock.unlock();
        }
    }

    /** Init alone may be repeated. A G2 that is still starting ignores it, and a killed program leaves rubbish. */
    SynthInfo greet() throws IOException {
        lock.lock();
        try {
            int silences = 0;
            for (int attempt = 0; attempt < 8 && silences < 2; attempt++) {
                replyOverdue = false;
                send(RequestMessage.INIT);
                loadTables();
                try {
                    Optional<Hello> hello = await(
                                    message -> message.equals(Inbox.GARBLED)
                                            || message.first(Hello.class).isPresent(),
                                    limit(RequestMessage.INIT))
                            .first(Hello.class);
                    if (hello.isPresent()) {
                        Address.ALL.forEach(address -> counters.set(address.ordinal(), 0));
                        return hello.get().info();
                    }
                } catch (SynthException e) {
                    if (e.reason() != Reason.TIMEOUT) {
                        throw e;
                    }
                    silences++;
                }
            }
            throw timeout();
        } finally {
            lock.unlock();
        }
    }

    /** A G2 takes over half a second to answer init. Loading these meanwhile saves a new JVM some 50 ms afterwards. */
    private static void loadTables() throws IOException {
        BARRIER.toFrame();
        ReportMessage.fromBytes(
                new ReportMessage(Address.SYSTEM, true, 0, List.of(new Counter(Address.SYSTEM, 0))).toBytes());
        G2Files.readBody(G2Files.body(Performance.empty("")), "");
    }

    void send(RequestMessage request) throws IOException {
        byte[] frame = request.toFrame();
        lock.lock();
        try {
            if (closed) {
                throw SynthException.disconnected();
            }
            drain();
            if (replyOverdue) {
                // The synth answers in order, so the late reply cannot come after this one and be taken for another's.
                write(BARRIER.toFrame());
                await(
                        message -> BARRIER.isAnsweredBy(message)
                                && message.first(Failure.class).isEmpty(),
                        patience);
                replyOverdue = false;
            }
            write(frame);
        } finally {
            lock.unlock();
        }
    }

    /** Passes on what has arrived. */
    void drain() throws IOException {
        lock.lock();
        try {
            for (int left = inbox.waiting(); left > 0; left--) {
                take(0);
            }
        } finally {
            lock.unlock();
        }
    }

    boolean isIdle() {
        return inbox.waiting() == 0;
    }

    private Duration limit(RequestMessage request) {
        Request first = request.items().get(0);
        boolean slow = first instanceof Init
                || first instanceof BeginUpload
                || first instanceof WriteLocation
                || first instanceof SwitchMode;
        return slow ? longPatience() : patience;
    }

    private Duration longPatience() {
        return patience.multipliedBy(5).dividedBy(3);
    }

    private void write(byte[] frame) throws IOException {
        long deadline = System.nanoTime() + longPatience().toNanos();
        // The synth reads a stream of bytes, so a frame is continued and never begun again.
        for (int sent = 0; sent < frame.length; ) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                closed = true;
                throw new SynthException(
                        Reason.DISCONNECTED, "The G2 does not take any more data. Switch it off and on again.");
            }
            sent += link.write(frame, sent, Duration.ofNanos(left));
        }
    }

    private ReportMessage await(Predicate<ReportMessage> wanted, Duration limit) throws IOException {
        long deadline = System.nanoTime() + limit.toNanos();
        while (true) {
            long left = deadline - System.nanoTime();
            ReportMessage message = left > 0 ? take(left) : null;
            if (message == null) {
                replyOverdue = true;
                throw timeout();
            } else if (wanted.test(message)) {
                return message;
            }
        }
    }

    private static SynthException timeout() {
        return new SynthException(
                Reason.TIMEOUT, "The G2 does not answer. If it stays silent, switch it off and on again.");
    }

    private @Nullable ReportMessage take(long nanos) throws IOException {
        ReportMessage message = inbox.next(nanos);
        if (message != null) {
            for (Report item : message.items()) {
                if (item instanceof Counter counter) {
                    counters.set(counter.of().ordinal(), counter.value());
                } else if (item instanceof NewPatch patch) {
                    counters.set(patch.slot().ordinal(), patch.counter());
                } else if (item instanceof NewPerformance performance) {
                    counters.set(Address.SYSTEM.ordinal(), performance.counter());
                }
            }
            observer.accept(message);
        }
        return message;
    }

    /** Waits for a request in flight. The stream outlives the program, so it is stopped if the synth still listens. */
    void close(boolean stopStream) throws IOException {
        lock.lock();
        try {
            if (stopStream && !closed) {
                observer = message -> {};
                replyOverdue = false;
                ask(Address.SYSTEM, new SetStream(false));
            }
        } catch (SynthException gone) {
            // What was asked for has been done, or has already failed with its own message.
        } finally {
            closed = true;
            try (link) {
                inbox.stop();
            } finally {
                lock.unlock();
            }
        }
    }
}
