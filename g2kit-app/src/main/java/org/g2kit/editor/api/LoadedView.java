package org.g2kit.editor.api;

import org.g2kit.model.BankLocation;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Where the patch in a slot came from: a place that is {@code stored}, or another {@code source}.
 *
 * @param slot none for the performance
 */
public record LoadedView(
        @Nullable Slot slot,
        @Nullable BankLocation stored,
        @Nullable SourceRef source) {}
