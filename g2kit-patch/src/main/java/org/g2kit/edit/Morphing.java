package org.g2kit.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;

/** Gestures on morph groups, which count from 0. */
public final class Morphing {
    private Morphing() {}

    /** Sets a param's range in one group, no further than the param's limits. Zero removes it. */
    public static List<Edit> range(Patch patch, ParamRef param, int group, int range, Variation variation) {
        int value = EditRules.owner(patch, param).value(param.param(), variation);
        int room = patch.paramType(param).map(ParamType::max).orElse(127) - value;
        Set<ParamRef> morphed = params(patch, variation);
        EditException.require(
                range == 0 || morphed.contains(param) || morphed.size() < Morph.MAX_PER_VARIATION,
                (variation.equals(Variation.SCRATCH) ? "The Mutator's sound" : "Variation " + variation)
                        + " already has morphs on " + morphed.size()
                        + " params, and 25 is the most. Remove one first.");
        return new Draft(patch)
                .add(new SetMorph(
                        new Morph(param, group, Math.max(-value, Math.min(range, Math.max(0, room)))), variation))
                .edits();
    }

    /** Makes this the param's only group. It keeps its range, or starts with the widest there is room for. */
    public static List<Edit> assign(Patch patch, ParamRef param, int group, Variation variation) {
        int value = EditRules.owner(patch, param).value(param.param(), variation);
        int widest = value < patch.paramType(param).map(ParamType::max).orElse(127) ? 127 : -127;
        Optional<Morph> old = patch.morphs().in(variation).stream()
                .filter(morph -> morph.param().equals(param))
                .findFirst();
        Draft draft = new Draft(patch)
                .addAll(Assignments.removeMorphs(
                        patch,
                        (where, morph) ->
                                where.equals(variation) && morph.param().equals(param) && morph.group() != group));
        return draft.addAll(
                        old.isPresent()
                                ? List.of(new SetMorph(
                                        new Morph(param, group, old.get().range()), variation))
                                : range(draft.patch(), param, group, widest, variation))
                .edits();
    }

    /** Takes a param out of every group. */
    public static List<Edit> remove(Patch patch, ParamRef param, Variation variation) {
        return Assignments.removeMorphs(
                patch,
                (where, morph) -> where.equals(variation) && morph.param().equals(param));
    }

    public static List<Edit> clearGroup(Patch patch, int group, Variation variation) {
        return Assignments.removeMorphs(patch, (where, morph) -> where.equals(variation) && morph.group() == group);
    }

    /** Gives one group the assignments of another in place of its own. The original keeps them. */
    public static List<Edit> copyGroup(Patch patch, int from, int to, Variation variation) {
        Draft draft = new Draft(patch).addAll(clearGroup(patch, to, variation));
        patch.morphs().in(variation).stream()
                .filter(morph -> morph.group() == from)
                .forEach(morph -> draft.add(new SetMorph(new Morph(morph.param(), to, morph.range()), variation)));
        return draft.edits();
    }

    /** The params that are in any group. */
    static Set<ParamRef> params(Patch patch, Variation variation) {
        return patch.morphs().in(variation).stream().map(Morph::param).collect(Collectors.toSet());
    }
}
