package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.EditException;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.loop.LoopCaller;
import org.g2kit.editor.workspace.Workspace;

/**
 * Overwrites something after keeping a copy of it. What to keep is chosen on the editor's thread, the copy is written off
 * it, and the change is made back on it. If the user has edited in between, the copy is out of date and all starts again.
 */
final class Transactions {
    private static final int TRIES = 3;

    private final Workspace workspace;
    private final EditorLoop loop;
    private final Background background;

    /** It runs on a background thread, and may be run again, so only its last visit to the editor's thread may change anything. */
    @FunctionalInterface
    interface Body {
        void run(LoopCaller editor) throws IOException;
    }

    Transactions(Workspace workspace, EditorLoop loop, Background background) {
        this.workspace = workspace;
        this.loop = loop;
        this.background = background;
    }

    /** Transactions run in the order of these calls. */
    CompletableFuture<Boolean> run(Call call, Body body) {
        return background.inOrder(() -> {
            for (int tries = 1; ; tries++) {
                Attempt attempt = new Attempt(call);
                try {
                    body.run(attempt);
                    return true;
                } catch (EditException e) {
                    if (!attempt.overtaken || tries == TRIES) {
                        throw e;
                    }
                }
            }
        });
    }

    /** The same for a change of the synth's memory, whose copy does not go out of date when the user edits a slot. */
    CompletableFuture<Boolean> runDespiteEdits(Call call, Body body) {
        Action action = () -> body.run(whileAllowed(call));
        return background.inOrder(action.asComputation());
    }

    /** The way back to the editor's thread for a handler that has left it. */
    LoopCaller whileAllowed(Call call) {
        return loop.checking(() -> call.requireAllowed(workspace));
    }

    private final class Attempt implements LoopCaller {
        private final LoopCaller editor;
        private OptionalInt revision = OptionalInt.empty();
        private boolean overtaken;

        Attempt(Call call) {
            editor = whileAllowed(call);
        }

        @Override
        public <T> T call(Computation<T> job) throws IOException {
            return editor.call(() -> {
                overtaken = revision.isPresent() && revision.getAsInt() != workspace.revision();
                if (overtaken) {
                    throw new EditException(
                            "That was not done, because the patches kept changing meanwhile. Try again.");
                }
                try {
                    return job.run();
                } finally {
                    revision = OptionalInt.of(workspace.revision());
                }
            });
        }
    }
}
