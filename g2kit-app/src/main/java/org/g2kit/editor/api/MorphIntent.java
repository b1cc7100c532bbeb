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

    /** The param joins the group with the value 0 and its whole range. A range of 0 takes it out again. */
    record AssignMorph(PatchId patch, ParamRef param, int group, List<Variation> linked) implements MorphIntent {}

    /** The param leaves every group. */
    record RemoveMorph(PatchId patch, ParamRef param, List<Variation> linked) implements MorphIntent {}

    record ClearMorphGroup(PatchId patch, int group, List<Variation> linked) implements MorphIntent {}

    /** The target keeps the params that the source lacks. */
    record CopyMorphGroup(PatchId patch, int group, int to, List<Variation> linked) implements MorphIntent {}
}
