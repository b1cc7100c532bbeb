package org.g2kit.editor.intents;

import org.g2kit.edit.EditException;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Keeps the banks from changing under a backup or a restore, which would then miss a patch that moved. */
final class BankLock {
    private final Workspace workspace;
    private Tasks.@Nullable Task holder;
    private String purpose = "";

    BankLock(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The synth, if its banks can be read now. */
    AttachedSynth forReading() {
        workspace.attached().role().requireMemory("its memory cannot be reached now");
        return workspace.attached();
    }

    /** The synth, if its banks can be changed now. */
    AttachedSynth forChanging() {
        if (holder != null && holder.isRunning()) {
            throw new EditException(
                    "That was not done, because a " + purpose + " is under way. Wait for it, or cancel it.");
        }
        return forReading();
    }

    /** The lock ends with the task. */
    void holdFor(Tasks.Task task, String what) {
        holder = task;
        purpose = what;
    }
}
