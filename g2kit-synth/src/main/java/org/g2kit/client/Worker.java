package org.g2kit.client;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.g2kit.catalog.ParamType;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.link.Connector;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** The thread that talks to the synth for a {@link Synth}: chores first, then jobs in order, then name lists. */
final class Worker {
    private static final Logger LOG = System.getLogger(Worker.class.getName());
    private static final long RETRY_MILLIS = 100;

    private final Connector connector;
    private final Duration patience;
    private final Mirror mirror;
    private final Deque<Job<?>> jobs = new ArrayDeque<>();
    /** Callers are told only after the mirror has caught up. */
    private final List<Runnable> answers = new ArrayList<>();

    private final Semaphore news = new Semaphore(0);
    private final Thread thread = new Thread(this::run, "g2kit-synth");
    private volatile boolean closing;
    private @Nullable Live live;

    Worker(Connector connector, Duration patience, Mirror mirror) {
        this.connector = connector;
        this.patience = patience;
        this.mirror = mirror;
    }

    /** The first connection is made on the caller's thread, so that its failure reaches the caller. */
    synchronized void start() throws IOException {
        if (closing) {
            throw whyNotConnected();
        } else if (thread.getState() == Thread.State.NEW) {
            live = connect();
            thread.setDaemon(true);
            thread.start();
        } else if (!mirror.state().connected()) {
            throw SynthException.disconnected();
        }
    }

    private SynthException whyNotConnected() {
        if (closing) {
            return new SynthException(Reason.DISCONNECTED, "The connection to the G2 has been closed.");
        }
        return thread.getState() == Thread.State.NEW
                ? new SynthException(Reason.DISCONNECTED, "The connection to the G2 has not been made yet.")
                : SynthException.disconnected();
    }

    private Live connect() throws IOException {
        return Live.start(Session.open(connector, patience, news::release), mirror, this::dropWaiting);
    }

    <T> CompletableFuture<T> submit(@Nullable Address about, @Nullable SetParam turn, Job.Work<T> work) {
        Job<T> job = new Job<>(about, turn, work, new Outcome<>(thread));
        synchronized (jobs) {
            if (closing || !mirror.state().connected()) {
                job.result().completeExceptionally(whyNotConnected());
            } else {
                jobs.add(job);
            }
        }
        news.release();
        return job.result();
    }

    private void dropWaiting(Address address) {
        SynthException problem = new SynthException(
                Reason.DROPPED,
                "The edit was not made, because the patch that it was meant for was replaced, or an edit before it failed.");
        synchronized (jobs) {
            for (Iterator<Job<?>> waiting = jobs.iterator(); waiting.hasNext(); ) {
                Job<?> job = waiting.next();
                if (job.about() != null
                        && (job.about() == address || address == Address.SYSTEM || job.about() == Address.SYSTEM)) {
                    waiting.remove();
                    answers.add(() -> job.fail(problem));
                }
            }
        }
    }

    private void run() {
        while (true) {
            boolean last = closing;
            news.drainPermits();
            boolean busy = false;
            try {
                Live now = live;
                if (now != null) {
                    busy = step(now, last);
                } else if (!last) {
                    live = connect();
                    busy = true;
                }
            } catch (IOException e) {
                disconnect(Objects.requireNonNullElse(e.getMessage(), e.toString()), false);
            } catch (RuntimeException | Error e) {
                LOG.log(Level.ERROR, "Talking to the G2 failed.", e);
                disconnect("g2kit has a bug (" + e + "), and connects again.", false);
            }
            tellCallers();

            if (last && !busy) {
                break;
            } else if (!busy) {
                pause();
            }
        }
        disconnect("The connection was closed.", true);
    }

    private void tellCallers() {
        answers.forEach(Runnable::run);
        answers.clear();
    }

    private void pause() {
        try {
            if (live == null) {
                Thread.sleep(RETRY_MILLIS);
            } else if (!closing && live.session().connection().isIdle()) {
                if (live.refresher().hasPostponedChores()) {
                    news.tryAcquire(RETRY_MILLIS, TimeUnit.MILLISECONDS);
                } else {
                    news.acquire();
                }
            }
        } catch (InterruptedException e) {
            LOG.log(Level.DEBUG, "An interrupt was ignored, since only closing ends this thread.");
        }
    }

    private boolean step(Live now, boolean last) throws IOException {
        Refresher refresher = now.refresher();
        // A silent synth is asked several times, and callers are not kept waiting for all of those.
        refresher.catchUp(this::tellCallers);
        Job<?> job;
        synchronized (jobs) {
            if (!jobs.isEmpty() && refresher.verifyAfterConnecting()) {
                return true;
            }
            job = jobs.poll();
        }
        if (job == null) {
            return !last && (now.names().readMore() || refresher.verifyAfterConnecting());
        } else if (!job.result().begin()) {
            return true;
        }
        try {
            answers.add(0, job.turn() == null ? job.run(now) : runTurns(job, now));
        } catch (IOException | RuntimeException | Error e) {
            answers.add(0, () -> job.fail(e));
            if (e instanceof SynthException lost && lost.reason() == Reason.DISCONNECTED) {
                throw e;
            }
        } finally {
            // A caller's code may have left it set, and it would end the next wait for a reply.
            Thread.interrupted();
        }
        refresher.catchUp(this::tellCallers);
        return true;
    }

    /** Sends only the last of the waiting values of each knob. */
    private Runnable runTurns(Job<?> first, Live now) throws IOException {
        Slot slot = Objects.requireNonNull(first.about()).slot();
        Patch patch = mirror.performance().patch(slot);
        Map<List<Object>, Edit> latest = new LinkedHashMap<>();
        List<Job<?>> merged = new ArrayList<>();
        for (Job<?> job = first; job != null; ) {
            SetParam turn = Objects.requireNonNull(job.turn());
            try {
                Edits.apply(patch, turn);
                latest.put(List.of(turn.param(), turn.variation()), turn);
                merged.add(job);
            } catch (EditException e) {
                job.fail(e);
            }
            job = isPush(patch, turn) ? null : nextTurn(first);
        }
        try {
            now.sender().send(List.of(new InSlot(slot, List.copyOf(latest.values()))));
        } catch (IOException | RuntimeException | Error e) {
            merged.forEach(job -> answers.add(() -> job.fail(e)));
            throw e;
        }
        List<Runnable> tell = new ArrayList<>();
        for (Job<?> job : merged) {
            tell.add(job.run(now));
        }
        return () -> tell.forEach(Runnable::run);
    }

    /** A push button's press must arrive as well as its release. */
    private static boolean isPush(Patch patch, SetParam turn) {
        return patch.paramType(turn.param())
                .filter(type -> type.control() == ParamType.Control.MOMENTARY)
                .isPresent();
    }

    private @Nullable Job<?> nextTurn(Job<?> first) {
        synchronized (jobs) {
            for (Job<?> next = jobs.peek();
                    next != null && next.turn() != null && next.about() == first.about();
                    next = jobs.peek()) {
                if (jobs.remove().result().begin()) {
                    return next;
                }
            }
            return null;
        }
    }

    private void disconnect(String reason, boolean stopStream) {
        Live old = live;
        live = null;
        if (old != null) {
            LOG.log(Level.DEBUG, () -> "Disconnected. " + reason);
        }
        mirror.disconnected(reason);
        List<Job<?>> waiting;
        synchronized (jobs) {
            waiting = List.copyOf(jobs);
            jobs.clear();
        }
        waiting.forEach(job -> job.fail(SynthException.disconnected()));
        if (old != null) {
            try {
                old.session().connection().close(stopStream);
            } catch (IOException | RuntimeException e) {
                LOG.log(Level.DEBUG, "The lost link could not be closed.", e);
            }
        }
    }

    /** Waits for the jobs that are queued. */
    void close() {
        closing = true;
        news.release();
        try {
            if (!Thread.currentThread().equals(thread)) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
