package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** Morph assignments. They follow {@code linked} variations as {@link ValueIntent} does. */
public sealed interface MorphIntent extends Intent {

    record SetMorphRange(
            PatchId patch,
            ParamRef param,
            int group,
            int range,
            List<Variation> linked,
            @Nullable String drag) implements MorphIntent, OnPatch, Move {
        @Override
        public Object control() {
            return List.of(patch, param, group, linked);
        }
    }

    record StepMorphRange(
            PatchId patch,
            ParamRef param,
            int group,
            int by,
            List<Variation> linked,
            @Nullable String drag) implements MorphIntent, OnPatch {}

    record AssignMorph(PatchId patch, ParamRef param, int group, List<Variation> linked)
            implements MorphIntent, OnPatch {}

    record RemoveMorph(PatchId patch, ParamRef param, List<Variation> linked) implements MorphIntent, OnPatch {}

    record ClearMorphGroup(PatchId patch, int group, List<Variation> linked) implements MorphIntent, OnPatch {}

    record CopyMorphGroup(PatchId patch, int group, int to, List<Variation> linked) implements MorphIntent, OnPatch {}
}
