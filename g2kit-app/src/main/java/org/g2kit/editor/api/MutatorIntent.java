package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.edit.Adjuster;
import org.g2kit.edit.Mutator;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** The Mutator and the Adjuster. */
public sealed interface MutatorIntent extends Intent {

    /** How children are made. The last two need a father. */
    enum Breeding {
        MUTATE,
        RANDOMIZE,
        INTERPOLATE,
        CROSS
    }

    /** The probability and the range are percentages. */
    record Breed(
            PatchId patch,
            Breeding how,
            BoxId mother,
            BoxId father,
            List<Mutator.Group> locked,
            int seed,
            int probability,
            int range)
            implements MutatorIntent, OnPatch {
        public Breed {
            Ranges.check("probability", probability, 0, 100);
            Ranges.check("range", range, 0, 100);
        }
    }

    record Audition(PatchId patch, BoxId box) implements MutatorIntent, OnPatch {}

    record EndAudition(PatchId patch) implements MutatorIntent, OnPatch {}

    record CopyBox(PatchId patch, BoxId box, BoxId to) implements MutatorIntent, OnPatch {}

    /** Copies a sound to the first free storage box. */
    record StoreBox(PatchId patch, BoxId box) implements MutatorIntent, OnPatch {}

    /** Copies a row of storage boxes to the variations. */
    record KeepRow(PatchId patch, int row) implements MutatorIntent, OnPatch {
        public KeepRow {
            Ranges.check("row", row, 0, BoxId.STORAGE_ROWS - 1);
        }
    }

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
