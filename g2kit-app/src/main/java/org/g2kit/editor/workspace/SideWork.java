package org.g2kit.editor.workspace;

import java.util.List;
import org.g2kit.edit.Adjustment;
import org.g2kit.editor.workspace.RemovedModules.ModuleId;
import org.g2kit.model.Patch;
import org.jspecify.annotations.Nullable;

/**
 * Work on a slot's patch that the synth does not hold. It goes wherever the patch goes: into undo, a conflict and recovery.
 *
 * @param typedNotes the notes while they are being typed, since sending them means uploading the patch again
 * @param adjustment where the Adjuster's knobs stand, unless all are at their centres
 */
public record SideWork(
        MutatorBoxes boxes,
        @Nullable String typedNotes,
        @Nullable Adjustment adjustment) {
    static final SideWork NONE = new SideWork(MutatorBoxes.EMPTY, null, null);

    public SideWork withBoxes(MutatorBoxes changed) {
        return new SideWork(changed, typedNotes, adjustment);
    }

    public SideWork withTypedNotes(@Nullable String text) {
        return new SideWork(boxes, text, adjustment);
    }

    public SideWork withAdjustment(@Nullable Adjustment changed) {
        return new SideWork(boxes, typedNotes, changed);
    }

    /** The notes as the user sees them. */
    String notesOf(Patch patch) {
        return typedNotes == null ? patch.notes() : typedNotes;
    }

    /** After an edit of the patch, by the editor or on the panel. */
    SideWork afterEdit(Patch before, Patch after, List<ModuleId> removed) {
        MutatorBoxes left = boxes.withoutModules(removed);
        return new SideWork(
                Auditions.isOn(before) ? left.withTweaks(after) : left,
                typedNotes,
                adjustment != null && adjustment.appliesTo(after) ? adjustment : null);
    }
}
