package org.g2kit.editor.loop;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/** Something to do that has a result. */
@FunctionalInterface
public interface Computation<T> {
    T run() throws IOException;

    /** Runs it now, and gives its result or its failure as a future. */
    default CompletableFuture<T> attempt() {
        try {
            return CompletableFuture.completedFuture(run());
        } catch (IOException | RuntimeException | Error e) {
            return CompletableFuture.failedFuture(e);
        }
    }
}
