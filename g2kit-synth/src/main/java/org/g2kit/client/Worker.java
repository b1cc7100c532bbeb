package org.g2kit.client;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.g2kit.catalog.ParamType;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.link.Connector;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** The thread that talks to the synth for a {@link Synth}: pending reads first, then jobs in order, then name lists. */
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
    private @Nullable ActiveSession active;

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
            active = connect();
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

    private ActiveSession connect() throws IOException {
        return ActiveSession.start(Session.open(connector, patience, news::release), mirror, this::dropWaiting);
    }

    <T> CompletableFuture<T> submit(@Nullable Address about, @Nullable SetParam turn, Job.Body<T> body) {
        Job<T> job = new Job<>(about, turn, body, new SynthFuture<>(thread));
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
                ActiveSession now = active;
                if (now != null) {
                    busy = step(now, last);
                } else if (!last) {
                    active = connect();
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
            if (active == null) {
                Thread.sleep(RETRY_MILLIS);
            } else if (!closing && active.session().channel().isIdle()) {
                if (active.refresher().hasPostponedReads()) {
                    news.tryAcquire(RETRY_MILLIS, TimeUnit.MILLISECONDS);
                } else {
                    news.acquire();
                }
            }
        } catch (InterruptedException e) {
            LOG.log(Level.DEBUG, "An interrupt was ignored, since only closing ends this thread.");
        }
    }

    private boolean step(ActiveSession now, boolean last) throws IOException {
        Refresher refresher = now.refresher();
        // A silent synth is asked several times, and callers are not kept waiting for all of those.
        refresher.catchUp(this::tellCallers);
        List<List<Job<?>>> next;
        synchronized (jobs) {
            if (!jobs.isEmpty() && refresher.verifyAfterConnecting()) {
                return true;
            }
            Address about = jobs.isEmpty() ? null : jobs.element().about();
            next = Moves.takeNext(jobs, job -> job.about() == about ? knobOf(job) : null);
        }
        if (next.isEmpty()) {
            return !last && (now.names().readMore() || refresher.verifyAfterConnecting());
        }
        List<Job<?>> begun = new ArrayList<>();
        List<Edit> lastValues = new ArrayList<>();
        for (List<Job<?>> sameKnob : next) {
            List<Job<?>> wanted =
                    sameKnob.stream().filter(job -> job.result().begin()).toList();
            begun.addAll(wanted);
            wanted.stream().reduce((earlier, later) -> later).map(Job::turn).ifPresent(lastValues::add);
        }
        runJobs(begun, lastValues, now);
        refresher.catchUp(this::tellCallers);
        return true;
    }

    /** Runs one job, or any number of turns of knobs, whose values go together. */
    private void runJobs(List<Job<?>> begun, List<Edit> values, ActiveSession now) throws IOException {
        try {
            if (!values.isEmpty()) {
                Slot slot = Objects.requireNonNull(begun.get(0).about()).slot();
                now.sender().send(List.of(new InSlot(slot, values)));
            }
            List<Runnable> results = new ArrayList<>();
            for (Job<?> job : begun) {
                results.add(job.run(now));
            }
            answers.addAll(0, results);
        } catch (IOException | RuntimeException | Error e) {
            answers.add(0, () -> begun.forEach(job -> job.fail(e)));
            if (e instanceof SynthException lost && lost.reason() == Reason.DISCONNECTED) {
                throw e;
            }
        } finally {
            // A caller's code may have left it set, and it would end the next wait for a reply.
            Thread.interrupted();
        }
    }

    /** Null for what is no turn of a knob. A push button is none, since its press must arrive as well as its release. */
    private @Nullable Object knobOf(Job<?> job) {
        SetParam turn = job.turn();
        if (turn == null) {
            return null;
        }
        Patch patch =
                mirror.performance().patch(Objects.requireNonNull(job.about()).slot());
        try {
            Edits.apply(patch, turn);
        } catch (RuntimeException bad) {
            // It fails at once and alone, so that it cannot take the place of a good value.
            job.fail(bad);
            return job;
        }
        boolean isButton = patch.paramType(turn.param())
                .filter(type -> type.control() == ParamType.Control.MOMENTARY)
                .isPresent();
        return isButton ? null : List.of(turn.param(), turn.variation());
    }

    private void disconnect(String reason, boolean stopStream) {
        ActiveSession old = active;
        active = null;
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
                old.session().channel().close(stopStream);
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
