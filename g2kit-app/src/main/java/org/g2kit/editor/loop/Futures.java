package org.g2kit.editor.loop;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;

/** What {@link CompletableFuture} lacks. */
public final class Futures {
    private Futures() {}

    static <T> void forward(CompletableFuture<? extends T> from, CompletableFuture<T> to) {
        Future<?> unused = from.whenComplete((value, failure) -> {
            if (failure == null) {
                to.complete(value);
            } else {
                to.completeExceptionally(failure);
            }
        });
    }

    /** Runs a job on an executor. One that is shut down fails the future. */
    public static <T> CompletableFuture<T> on(Executor executor, Computation<T> job) {
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            executor.execute(() -> forward(job.attempt(), result));
        } catch (RejectedExecutionException closed) {
            result.completeExceptionally(new IOException("The editor is closing.", closed));
        }
        return result;
    }

    /** Waits for a future to end, however it does. Returns false if the time was up first. */
    public static boolean settle(CompletableFuture<?> future, Duration patience) {
        return future.handle((value, failure) -> true)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
