package org.g2kit.client;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;

/** A future of a {@link Synth}, for which its own thread cannot wait, and which cannot be cancelled once it is under way. */
final class SynthFuture<T> extends CompletableFuture<T> {
    /** Callers' continuations run here, where they may wait for the synth and for each other. */
    private static final Executor CONTINUATIONS = Executors.newCachedThreadPool(task -> {
        Thread created = new Thread(task, "g2kit-continuation");
        created.setDaemon(true);
        return created;
    });

    private final Thread worker;
    private final AtomicBoolean claimed = new AtomicBoolean();

    SynthFuture(Thread worker) {
        this.worker = worker;
    }

    /** False if the caller has given it up, and its work is not to be done. */
    boolean begin() {
        return !isDone() && claimed.compareAndSet(false, true);
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        return claimed.compareAndSet(false, true) ? super.cancel(mayInterrupt) : isCancelled();
    }

    void deliver(T value) {
        handOver(() -> complete(value));
    }

    void fail(Throwable problem) {
        handOver(() -> completeExceptionally(problem));
    }

    /** A future is done before its continuations start, so this short wait keeps the order without waiting for them. */
    @SuppressWarnings("ThreadPriorityCheck")
    private void handOver(Runnable completion) {
        CONTINUATIONS.execute(completion);
        while (!isDone()) {
            Thread.yield();
        }
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new SynthFuture<>(worker);
    }

    @Override
    public T join() {
        refuseToWaitForItself();
        return super.join();
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        refuseToWaitForItself();
        return super.get();
    }

    private void refuseToWaitForItself() {
        if (Thread.currentThread().equals(worker) && !isDone()) {
            throw new IllegalStateException("A gesture or a task cannot wait for a later call of its own Synth.");
        }
    }
}
