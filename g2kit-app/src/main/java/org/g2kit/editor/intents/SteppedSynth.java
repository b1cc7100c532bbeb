package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.concurrent.Future;
import org.g2kit.client.SessionAccess;
import org.g2kit.client.Synth;
import org.g2kit.edit.EditException;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.LoopCaller;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.Workspace;

/**
 * Lends the attached synth to a background thread, a step at a time. Each step is a job of the editor's thread, so all
 * intents that came meanwhile go first, and the workspace hears what the step did.
 *
 * @param aroundChange runs each step that overwrites something, on the editor's thread
 */
record SteppedSynth(LoopCaller editor, Workspace workspace, AttachedSynth attached, Wrapper aroundChange)
        implements SessionAccess {
    @FunctionalInterface
    interface Wrapper {
        void run(Action change) throws IOException;
    }

    SteppedSynth(LoopCaller editor, Workspace workspace, AttachedSynth attached) {
        this(editor, workspace, attached, Action::run);
    }

    SteppedSynth aroundChanges(Wrapper wrapper) {
        return new SteppedSynth(editor, workspace, attached, wrapper);
    }

    @Override
    public <T> T use(Synth.Task<T> step) throws IOException {
        return editor.call(() -> {
            requireAttached();
            return workspace.await(attached.synth().call(step));
        });
    }

    @Override
    public void useToChange(Synth.Action step) throws IOException {
        editor.run(() -> {
            requireAttached();
            aroundChange.run(() -> workspace.await(attached.synth().run(step)));
        });
    }

    private void requireAttached() {
        if (!attached.equals(workspace.attached())) {
            throw new EditException(
                    "That was stopped, because the synth that it was meant for is no longer connected.");
        }
    }

    /** Has the lists of names read again, since the synth does not report every change of them. */
    void rereadNames() {
        Future<?> unused = attached.synth().rereadNames();
    }
}
