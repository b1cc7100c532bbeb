package org.g2kit.client;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work that waits for the worker.
 *
 * @param about what it edits, so that it is dropped if that is replaced first
 * @param turn the value that it sets, if a later one may take its place
 */
record Job<T>(@Nullable Address about, @Nullable SetParam turn, Work<T> work, CompletableFuture<T> result) {
    @FunctionalInterface
    interface Work<T> {
        T run(Live live) throws IOException;
    }

    /** Returns what tells the caller, which is left until the mirror has caught up. */
    Runnable run(Live live) throws IOException {
        T value = work.run(live);
        return () -> result.complete(value);
    }

    void fail(Exception problem) {
        result.completeExceptionally(problem);
    }
}
