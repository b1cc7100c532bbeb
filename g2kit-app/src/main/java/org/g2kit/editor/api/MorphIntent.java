package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** Morph assignments. They follow {@code linked} variations as {@link ValueIntent} does. */
public sealed interface MorphIntent extends Intent, Intent.OnPatch {
    List<Variation> linked();

    record SetMorphRange(
            PatchId patch,
            ParamRef param,
            int group,
            int range,
            List<Variation> linked,
            @Nullable String drag) implements MorphIntent, Move {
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
            @Nullable String drag) implements MorphIntent {}

    record AssignMorph(PatchId patch, ParamRef param, int group, List<Variation> linked) implements MorphIntent {}

    record RemoveMorph(PatchId patch, ParamRef param, List<Variation> linked) implements MorphIntent {}

    record ClearMorphGroup(PatchId patch, int group, List<Variation> linked) implements MorphIntent {}

    record CopyMorphGroup(PatchId patch, int group, int to, List<Variation> linked) implements MorphIntent {}
}
