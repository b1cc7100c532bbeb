package org.g2kit.editor.api;

import java.util.List;
import java.util.Locale;
import org.g2kit.edit.Adjuster;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** The Mutator and the Adjuster. */
public sealed interface MutatorIntent extends Intent {

    /** How children are made. The last two need a father. */
    enum Breeding {
        MUTATE,
        RANDOMIZE,
        INTERPOLATE,
        CROSS;

        /** The name of its step of undo. */
        public String label() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** Randomize starts from the selected variation, and takes no notice of the parents. */
    record Breed(PatchId patch, Breeding how, BoxId mother, BoxId father, int seed) implements MutatorIntent, OnPatch {}

    /** While the probability and the range are linked, the one that has not changed follows the other. */
    record SetMutator(MutatorSettings settings) implements MutatorIntent, DuringConflict {}

    record Audition(PatchId patch, BoxId box) implements MutatorIntent, OnPatch {}

    record EndAudition(PatchId patch) implements MutatorIntent, OnPatch {}

    /** Within the storage it moves the sound. */
    record CopyBox(PatchId patch, BoxId box, BoxId to) implements MutatorIntent, OnPatch {}

    /** Copies a sound to the first free storage box. */
    record StoreBox(PatchId patch, BoxId box) implements MutatorIntent, OnPatch {}

    /** Copies a row of storage boxes to the variations. */
    record KeepRow(PatchId patch, int row) implements MutatorIntent, OnPatch {
        public KeepRow {
            Ranges.check("row", row, 0, BoxId.STORAGE_ROWS - 1);
        }
    }

    record EmptyBoxes(PatchId patch, List<BoxId> boxes) implements MutatorIntent, OnPatch {}

    record ListBoxes(Slot slot) implements MutatorIntent, DuringConflict, Answered<List<BoxView>> {}

    /** An amount of 0 is the centre of the knob. */
    record Adjust(
            PatchId patch,
            Adjuster knob,
            int amount,
            @Nullable String drag) implements MutatorIntent, OnPatch, Move {
        @Override
        public Object control() {
            return List.of(patch, knob);
        }
    }
}
