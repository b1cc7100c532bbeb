package org.g2kit.editor.workspace;

import org.g2kit.model.Patch;
import org.jspecify.annotations.Nullable;

/**
 * Work on a slot's patch that the synth does not hold. It goes wherever the patch goes: into undo, a conflict and recovery.
 *
 * @param typedNotes the notes while they are being typed, since sending them means uploading the patch again
 */
public record SideWork(MutatorBoxes boxes, @Nullable String typedNotes) {
    static final SideWork NONE = new SideWork(MutatorBoxes.EMPTY, null);

    public SideWork withBoxes(MutatorBoxes changed) {
        return new SideWork(changed, typedNotes);
    }

    public SideWork withTypedNotes(@Nullable String text) {
        return new SideWork(boxes, text);
    }

    /** The notes as the user sees them. */
    public String notesOf(Patch patch) {
        return typedNotes == null ? patch.notes() : typedNotes;
    }
}
