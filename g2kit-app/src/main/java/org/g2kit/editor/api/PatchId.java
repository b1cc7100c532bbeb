package org.g2kit.editor.api;

import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/**
 * The patch that an intent is meant for.
 *
 * @param generation as in {@link PerformanceView.SlotView}; without it, whichever patch the slot holds
 * @param seen as in {@link PerformanceView} when the user began; without it, whichever modules have those indexes now
 */
public record PatchId(
        Slot slot, @Nullable Integer generation, @Nullable Integer seen) {
    public PatchId(Slot slot, @Nullable Integer generation) {
        this(slot, generation, null);
    }
}
