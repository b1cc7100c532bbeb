package org.g2kit.client;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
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
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Report.Hello;
import org.g2kit.protocol.Report.NewPatch;
import org.g2kit.protocol.Report.NewPerformance;
import org.g2kit.protocol.Report.Ok;
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.RequestMessage;
import org.jspecify.annotations.Nullable;

/** One request at a time over a link, each matched with its reply. */
final class RequestChannel {
    private static final RequestMessage BARRIER =
            RequestMessage.uncounted(Address.SYSTEM, List.of(new GetCounter(Address.SYSTEM)));

    private static final Logger LOG = System.getLogger(RequestChannel.class.getName());
    private static final int QUERY_TRIES = 3;

    private final Link link;
    private final Inbox inbox;
    private final Patience patience;

    /** Fair, so that closing from another thread gets its turn between two requests. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final AtomicIntegerArray counters = new AtomicIntegerArray(Address.ALL.size());
    private volatile Consumer<ReportMessage> observer = message -> {};
    private boolean replyOverdue;
    /** Whether a command that writes the flash memory is still without an answer. */
    private boolean writingFlash;

    private boolean closed;

    RequestChannel(Link link, Duration patience, Runnable onArrival) {
        this.link = link;
        this.patience = new Patience(patience);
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

    /** A query with a stale counter gets a plain OK, and is then put again with the right one. */
    ReportMessage ask(Address address, Request request) throws IOException {
        for (int attempt = 0; attempt < QUERY_TRIES; attempt++) {
            RequestMessage message = message(address, true, List.of(request));
            ReportMessage reply = ask(message);
            if (message.isAnsweredBy(reply)) {
                return reply;
            }
            ask(RequestMessage.uncounted(Address.SYSTEM, List.of(new GetCounter(address))));
        }
        throw unreadable("it is a plain OK");
    }

    /** Never repeats a request: one whose reply is late has probably been carried out. */
    ReportMessage ask(RequestMessage request) throws IOException {
        return ask(request, patience.of(request));
    }

    private ReportMessage ask(RequestMessage request, Duration limit) throws IOException {
        lock.lock();
        try {
            send(request);
            ReportMessage reply = await(message -> endsWaitFor(request, message), limit);
            writingFlash = false;
            Optional<Failure> failure = reply.first(Failure.class);
            Optional<Unreadable> rest = reply.first(Unreadable.class);
            if (failure.isPresent()) {
                throw new SynthException(
                        Reason.REFUSED,
                        "The G2 refused the request with error " + failure.get().code() + " ("
                                + failure.get().meaning() + ").");
            } else if (rest.isPresent() && !request.isAnsweredBy(reply)) {
                throw unreadable(rest.get().problem());
            }
            return reply;
        } catch (SynthException e) {
            LOG.log(Level.DEBUG, () -> name(request) + " failed. " + e.getMessage());
            throw e;
        } finally {
            lock.unlock();
        }
    }

    private static boolean endsWaitFor(RequestMessage request, ReportMessage message) {
        boolean counted = (request.version() & Framing.NO_COUNTER) == 0;
        return request.isAnsweredBy(message)
                || (message.isReply() && message.first(Unreadable.class).isPresent())
                || (message.isReply()
                        && counted
                        && message.address() == request.address()
                        && message.items().equals(List.of(new Ok())));
    }

    private static String name(RequestMessage request) {
        Request first = request.items().get(0);
        return (first instanceof Query ? first : first.getClass().getSimpleName()) + " to " + request.address();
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
                                    patience.of(RequestMessage.INIT))
                            .first(Hello.class);
                    if (hello.isPresent()) {
                        Address.ALL.forEach(address -> counters.set(address.ordinal(), 0));
                        return hello.get().info();
                    }
                } catch (SynthException e) {
                    if (e.reason() == Reason.DISCONNECTED) {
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
                        patience.usual());
                replyOverdue = false;
            }
            writingFlash = Patience.writesFlash(request);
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

    private void write(byte[] frame) throws IOException {
        long deadline = System.nanoTime() + patience.usual().toNanos();
        // The synth reads a stream of bytes, so a frame is continued and never begun again.
        for (int sent = 0; sent < frame.length; ) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                closed = true;
                throw new SynthException(
                        Reason.DISCONNECTED, "The G2 does not take any more data. " + Patience.advice(writingFlash));
            }
            sent += link.write(frame, sent, Duration.ofNanos(left));
        }
    }

    private ReportMessage await(Predicate<ReportMessage> wanted, Duration limit) throws IOException {
        long deadline = System.nanoTime() + limit.toNanos();
        boolean damaged = false;
        while (true) {
            long left = deadline - System.nanoTime();
            ReportMessage message = left > 0 ? take(left) : null;
            if (message == null) {
                replyOverdue = true;
                throw damaged ? unreadable("it arrived damaged") : timeout();
            } else if (wanted.test(message)) {
                return message;
            } else if (message.equals(Inbox.GARBLED) && !damaged) {
                // That was the reply, unless the reply follows soon. Only the flash memory takes longer.
                damaged = true;
                deadline = writingFlash
                        ? deadline
                        : System.nanoTime() + Math.min(left, patience.brief().toNanos());
            }
        }
    }

    private SynthException timeout() {
        return new SynthException(Reason.TIMEOUT, "The G2 does not answer. " + Patience.advice(writingFlash));
    }

    private static SynthException unreadable(String why) {
        return new SynthException(
                Reason.UNREADABLE,
                "The G2 answered, but g2kit cannot read the answer (" + why
                        + "). If this happens again, please report it.");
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
            if (stopStream && !closed && !writingFlash) {
                observer = message -> {};
                Duration limit = replyOverdue ? patience.brief() : patience.usual();
                replyOverdue = false;
                ask(message(Address.SYSTEM, true, List.of(new SetStream(false))), limit);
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
