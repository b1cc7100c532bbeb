package org.g2kit.editor.api;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** What a tab asks for. Every member has to be given, unless it is {@code @Nullable}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = WireFormat.INTENT_KEY)
public sealed interface Intent
        permits AssignmentIntent,
                BankIntent,
                CableIntent,
                EditorIntent,
                FileIntent,
                LibraryIntent,
                ModuleIntent,
                MorphIntent,
                MutatorIntent,
                PatchIntent,
                PerformanceIntent,
                SoundIntent,
                SynthIntent,
                UndoIntent,
                ValueIntent {

    /** An intent that is meant for one patch, and is refused if another has taken its place. */
    interface OnPatch {
        PatchId patch();

        default Slot slot() {
            return patch().slot();
        }
    }

    /** An intent that is safe while the user still has to choose a side in a conflict. */
    interface DuringConflict {}

    /** An intent whose reply carries a {@code T}. The reply to any other carries {@code true}. */
    @SuppressWarnings("UnusedTypeParameter")
    interface Answered<T> {}

    /** An intent that puts a control at a position, so that a later one of the same drag makes it needless. */
    interface Move {
        /** Equal for the moves of one drag, which are one step of undo. Null outside a drag. */
        @Nullable
        String drag();

        /** Equal for the moves of one control. */
        Object control();
    }
}
