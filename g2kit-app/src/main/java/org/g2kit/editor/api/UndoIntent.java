package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Slot;

/** Undo, redo, and the choice between the user's work and the synth's. */
public sealed interface UndoIntent extends Intent {

    /** A side of a conflict. */
    enum Side {
        MINE,
        SYNTH
    }

    record Undo(PatchId patch) implements UndoIntent, OnPatch {}

    record Redo(PatchId patch) implements UndoIntent, OnPatch {}

    /** Takes back the moves of a drag, and leaves no step. It does nothing if the drag has changed nothing. */
    record CancelDrag(PatchId patch, String drag) implements UndoIntent, OnPatch {}

    record ResolveConflict(Side keep) implements UndoIntent, DuringConflict {}

    /** A line for each difference from the patch as it was opened or saved. */
    record ListChanges(Slot slot) implements UndoIntent, DuringConflict, Answered<List<String>> {}
}
