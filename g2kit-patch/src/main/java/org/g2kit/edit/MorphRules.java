package org.g2kit.edit;

import java.util.List;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Internal;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;

/** The gestures on morphs that the editor offers. They are narrower than {@link Morphing}, as Clavia's are. */
@Internal
public final class MorphRules {
    private MorphRules() {}

    /** As {@link Morphing#range}. A param that takes no morph can only change or lose one that it has from elsewhere. */
    public static List<Edit> range(Patch patch, ParamRef param, int group, int range, Variation variation) {
        EditException.require(
                range == 0
                        || rangeOf(patch, param, group, variation) != 0
                        || patch.paramType(param).map(ParamType::takesMorph).orElse(true),
                Words.param(patch, param) + " takes no morph.");
        return Morphing.range(patch, param, group, range, variation);
    }

    /** Zero if the param is not in that group. */
    public static int rangeOf(Patch patch, ParamRef param, int group, Variation variation) {
        return patch.morphs().in(variation).stream()
                .filter(morph -> morph.param().equals(param) && morph.group() == group)
                .mapToInt(Morph::range)
                .findFirst()
                .orElse(0);
    }

    /** Lets a param join a group, which then sweeps it from 0 to its maximum. Its other groups keep their ranges. */
    public static List<Edit> switchOn(Patch patch, ParamRef param, int group, Variation variation) {
        if (rangeOf(patch, param, group, variation) != 0) {
            return List.of();
        }
        Draft draft = new Draft(patch).add(new SetParam(param, 0, variation));
        return draft.addAll(range(draft.patch(), param, group, 127, variation)).edits();
    }

    /** Adds the params of one group to another. One that is in both gets the source's range. */
    public static List<Edit> mergeGroup(Patch patch, int from, int to, Variation variation) {
        Draft draft = new Draft(patch);
        patch.morphs().in(variation).stream()
                .filter(morph -> morph.group() == from && from != to && patch.has(morph.param()))
                .forEach(morph -> draft.add(new SetMorph(new Morph(morph.param(), to, morph.range()), variation)));
        return draft.edits();
    }
}
