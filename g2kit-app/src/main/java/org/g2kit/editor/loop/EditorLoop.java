package org.g2kit.editor.loop;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.g2kit.client.Moves;
import org.g2kit.client.Synth;
import org.g2kit.support.Problems;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The editor's thread, the only one that touches the workspace. It runs jobs in order. A job may wait for a few replies
 * of the synth, but never for a file.
 */
public final class EditorLoop implements LoopCaller {
    /** Enough for a drag that goes on while a silent synth is waited for. */
    public static final int MAX_WAITING = 4000;

    private final Deque<Job> waiting = new ArrayDeque<>();

    private final Consumer<String> notices;
    private boolean woken;
    private boolean closed;

    /** What later intents are waiting for, and until when by {@link System#nanoTime}. */
    private Future<?> heldFor = CompletableFuture.completedFuture(true);

    private long heldUntil;

    private record Job(
            boolean isIntent, @Nullable Object control, Computation<?> body, CompletableFuture<Object> result) {}

    public EditorLoop(Consumer<String> notices) {
        this.notices = notices;
    }

    /**
     * Starts the thread.
     *
     * @param before takes in the synth's events ahead of each job
     * @param after shows the outcome of each job, before its caller hears of it
     */
    public void start(Runnable before, Runnable after) {
        Threads.named("g2kit-editor").newThread(() -> runJobs(before, after)).start();
    }

    /** For what a background thread needs done. */
    public <T> CompletableFuture<T> submit(Computation<T> job) {
        return add(false, null, job);
    }

    /**
     * For what the user asks.
     *
     * @param control names the knob or slider, if the job moves one. Of the moves of one control that pile up only the
     *     last is run, and all get its result
     */
    public <T> CompletableFuture<T> submitIntent(@Nullable Object control, Computation<T> job) {
        return add(true, control, job);
    }

    /**
     * Keeps later intents waiting until some background work has ended, so that all happen in the user's order. If the work
     * takes longer than the patience, they overtake it.
     */
    public synchronized void holdIntentsFor(CompletableFuture<?> work, Duration patience) {
        if (!work.isDone()) {
            heldFor = work;
            heldUntil = System.nanoTime() + patience.toNanos();
            Future<?> unused = work.whenComplete((value, failure) -> wake());
        }
    }

    @SuppressWarnings("unchecked")
    private synchronized <T> CompletableFuture<T> add(boolean isIntent, @Nullable Object control, Computation<T> job) {

        CompletableFuture<Object> result = new CompletableFuture<>();
        if (closed) {
            result.completeExceptionally(closing());
        } else if (waiting.size() >= MAX_WAITING) {
            result.completeExceptionally(new IOException("The editor is too busy for that just now. Try again."));
        } else {
            waiting.add(new Job(isIntent, control, job, result));
            notifyAll();
        }
        return (CompletableFuture<T>) result;
    }

    /** Must not be called on the editor's thread, which would wait for itself. */
    @Override
    public <T> T call(Computation<T> job) throws IOException {
        return Synth.await(submit(job));
    }

    /** Has the synth's events taken in and shown soon. Any thread may call this, as often as it likes. */
    public synchronized void wake() {
        woken = true;
        notifyAll();
    }

    /** Waits for the next jobs to run. It returns none once the loop is closed. */
    private synchronized List<List<Job>> next() throws InterruptedException {
        while (!closed) {
            long heldNanos = heldFor.isDone() ? 0 : heldUntil - System.nanoTime();
            List<List<Job>> jobs = heldNanos > 0 ? takeFirstNonIntent() : Moves.takeNext(waiting, Job::control);
            if (!jobs.isEmpty() || woken) {
                woken = false;
                // Any job takes in the synth's events, so an empty one is only needed if there is no other.
                return jobs.isEmpty()
                        ? List.of(List.of(new Job(false, null, () -> true, new CompletableFuture<>())))
                        : jobs;
            }
            wait(heldNanos > 0 ? TimeUnit.NANOSECONDS.toMillis(heldNanos) + 1 : 0);
        }
        return List.of();
    }

    private List<List<Job>> takeFirstNonIntent() {
        Optional<Job> first = waiting.stream().filter(job -> !job.isIntent()).findFirst();
        first.ifPresent(waiting::remove);
        return first.stream().map(List::of).toList();
    }

    private void runJobs(Runnable before, Runnable after) {
        try {
            for (List<List<Job>> jobs = next(); !jobs.isEmpty(); jobs = next()) {
                jobs.forEach(merged -> runLast(merged, before, after));
            }
        } catch (InterruptedException e) {
            close();
        }
    }

    private void runLast(List<Job> merged, Runnable before, Runnable after) {

        reportingFailure(before);
        CompletableFuture<?> outcome = merged.get(merged.size() - 1).body().attempt();
        reportingFailure(after);
        merged.forEach(job -> Futures.forward(outcome, job.result()));
    }

    private void reportingFailure(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            notices.accept(Problems.sentence(e));
        }
    }

    private static IOException closing() {
        return new IOException("The editor is closing.");
    }

    /** Fails the jobs that have not begun, and all later ones. */
    public void close() {
        List<Job> left;
        synchronized (this) {
            closed = true;
            left = List.copyOf(waiting);
            waiting.clear();
            notifyAll();
        }
        left.forEach(job -> job.result().completeExceptionally(closing()));
    }
}
