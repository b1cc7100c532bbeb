package org.g2kit.editor.loop;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.g2kit.client.Moves;
import org.g2kit.client.Synth;
import org.g2kit.support.Problems;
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

    private record Job(@Nullable Object control, Computation<?> body, CompletableFuture<Object> result) {}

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

    public <T> CompletableFuture<T> submit(Computation<T> job) {
        return submit(null, job);
    }

    /** With a control, the job is a move of it. Of those that pile up only the last is run, and all get its result. */
    @SuppressWarnings("unchecked")
    public synchronized <T> CompletableFuture<T> submit(@Nullable Object control, Computation<T> job) {
        CompletableFuture<Object> result = new CompletableFuture<>();
        if (closed) {
            result.completeExceptionally(closing());
        } else if (waiting.size() >= MAX_WAITING) {
            result.completeExceptionally(new IOException("The editor is too busy for that just now. Try again."));
        } else {
            waiting.add(new Job(control, job, result));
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

    /** Nothing once it is closed. */
    private synchronized List<List<Job>> next() throws InterruptedException {
        while (waiting.isEmpty() && !woken && !closed) {
            wait();
        }
        // Any job takes in the events, so an empty one is only needed if no other waits.
        if (waiting.isEmpty() && !closed) {
            waiting.add(new Job(null, () -> true, new CompletableFuture<>()));
        }
        woken = false;
        return Moves.takeNext(waiting, Job::control);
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
