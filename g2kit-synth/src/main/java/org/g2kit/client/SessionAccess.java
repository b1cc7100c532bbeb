package org.g2kit.client;

import java.io.IOException;

/**
 * Lends a long job the session for one step at a time, such as reading one place, so that others can use the synth in
 * between. A {@link Session} lends itself, and {@link Synth#inSteps} queues each step behind the edits that are waiting.
 * An implementation cancels the job by throwing.
 */
public interface SessionAccess {
    /** Runs a step, which has the session to itself, and waits for its result. */
    <T> T use(Synth.Task<T> step) throws IOException;

    /** The same for a step that overwrites something. */
    default void useToChange(Synth.Action step) throws IOException {
        use(session -> {
            step.run(session);
            return true;
        });
    }
}
