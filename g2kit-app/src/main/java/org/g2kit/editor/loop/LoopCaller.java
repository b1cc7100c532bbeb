package org.g2kit.editor.loop;

import java.io.IOException;

/** Lets a background thread have something done on the editor's thread, and wait for it. */
public interface LoopCaller {
    <T> T call(Computation<T> job) throws IOException;

    /** One that runs a check ahead of each job, on the editor's thread too. */
    default LoopCaller checking(Action check) {
        return new LoopCaller() {
            @Override
            public <T> T call(Computation<T> job) throws IOException {
                return LoopCaller.this.call(() -> {
                    check.run();
                    return job.run();
                });
            }
        };
    }

    default void run(Action job) throws IOException {
        call(job.asComputation());
    }
}
