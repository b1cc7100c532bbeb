package org.g2kit.client;

import java.io.IOException;
import java.util.function.Supplier;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work that waits for the worker.
 *
 * @param about what it edits, so that it is dropped if that is replaced first
 * @param turn the value that it sets, if a later one may take its place
 */
record Job<T>(@Nullable Address about, @Nullable SetParam turn, Body<T> body, SynthFuture<T> result) {
    /** What it returns is asked for the result once the mirror has caught up. */
    @FunctionalInterface
    interface Body<T> {
        Supplier<T> run(ActiveSession active) throws IOException;
    }

    /** Returns what tells the caller. */
    Runnable run(ActiveSession active) throws IOException {
        Supplier<T> value = body.run(active);
        return () -> result.deliver(value.get());
    }

    void fail(Throwable problem) {
        result.fail(problem);
    }
}
