package org.g2kit.editor.loop;

import java.io.IOException;

/** Something to do that has no result. */
@FunctionalInterface
public interface Action {
    void run() throws IOException;

    default Computation<Boolean> asComputation() {
        return () -> {
            run();
            return true;
        };
    }
}
