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
record Job<T>(@Nullable Address about, @Nullable SetParam turn, Work<T> work, Outcome<T> result) {
    /** What it returns is asked for the result once the mirror has caught up. */
    @FunctionalInterface
    interface Work<T> {
        Supplier<T> run(Live live) throws IOException;
    }

    /** Returns what tells the caller. */
    Runnable run(Live live) throws IOException {
        Supplier<T> value = work.run(live);
        return () -> result.deliver(value.get());
    }

    void fail(Throwable problem) {
        result.fail(problem);
    }
}
