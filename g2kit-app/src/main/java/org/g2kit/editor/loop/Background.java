package org.g2kit.editor.loop;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.g2kit.support.Threads;

/** The threads for whatever touches a file. A job gets its own, so that a drive which stalls holds up no other, unless both need the history's lock. */
public final class Background {
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.named("g2kit-files"));
    private final ExecutorService ordered = Executors.newSingleThreadExecutor(Threads.named("g2kit-overwrites"));
    private final Queue<CompletableFuture<?>> writes = new ConcurrentLinkedQueue<>();

    /** For a job that may be abandoned when the editor quits. */
    public <T> CompletableFuture<T> read(Computation<T> job) {
        return Futures.on(threads, job);
    }

    /** For a job that is given time to finish when the editor quits. */
    public <T> CompletableFuture<T> write(Computation<T> job) {
        return awaitedOnClose(Futures.on(threads, job));
    }

    /**
     * The same for jobs that have to run one after the other, such as a store and the load that follows it. They must not
     * wait for a file outside the data folder.
     */
    public <T> CompletableFuture<T> inOrder(Computation<T> job) {
        return awaitedOnClose(Futures.on(ordered, job));
    }

    private <T> CompletableFuture<T> awaitedOnClose(CompletableFuture<T> write) {
        writes.removeIf(Future::isDone);
        writes.add(write);
        return write;
    }

    /** Waits for what is being written. Returns false if any is given up on, whose file then keeps its old content. */
    public boolean close(Duration patience) {
        boolean finished =
                Futures.settle(CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new)), patience);
        threads.shutdown();
        ordered.shutdown();
        return finished;
    }
}
