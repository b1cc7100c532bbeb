package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** What Paste Params pastes: the values and morphs that some modules had in the selected variation. */
@Internal
public final class CopiedParams {
    private final List<PatchModule> sources;
    private final Variation variation;
    private final List<Morph> morphs;

    public CopiedParams(Patch patch, Area area, Collection<Integer> modules) {
        sources = inOrder(patch, area, modules);
        variation = patch.description().variation();
        morphs = patch.morphs().in(variation).stream()
                .filter(morph -> morph.param().area() == area && patch.has(morph.param()))
                .toList();
    }

    private static List<PatchModule> inOrder(Patch patch, Area area, Collection<Integer> modules) {
        return modules.stream()
                .distinct()
                .map(index -> EditRules.placed(patch, area, index))
                .sorted(Comparator.comparingInt(PatchModule::column)
                        .thenComparingInt(PatchModule::row)
                        .thenComparingInt(PatchModule::index))
                .toList();
    }

    /** Into the selected variation of as many modules of the same types, which are paired by column and then by row. */
    public Outcome<Edit> paste(Patch patch, Area area, Collection<Integer> modules) {
        List<PatchModule> targets = inOrder(patch, area, modules);
        EditException.require(
                types(targets).equals(types(sources)),
                "To paste params, select what was copied: " + Words.some(types(sources))
                        + (sources.size() > 1 ? ", in that order by column and row." : "."));
        Variation into = patch.description().variation();
        Draft draft = new Draft(patch);
        // A patch that is above the limit may stay there.
        int limit =
                Math.max(Morph.MAX_PER_VARIATION, Morphing.params(patch, into).size());
        draft.addAll(Assignments.removeMorphs(
                patch,
                (where, morph) -> where.equals(into)
                        && morph.param().area() == area
                        && modules.contains(morph.param().module())));
        Set<String> lowered = new LinkedHashSet<>();
        Set<String> unmorphed = new LinkedHashSet<>();
        for (int i = 0; i < targets.size(); i++) {
            pasteValues(draft, sources.get(i), area, targets.get(i), lowered);
            for (Morph morph : morphs) {
                if (morph.param().module() == sources.get(i).index()) {
                    ParamRef param = new ParamRef(
                            area, targets.get(i).index(), morph.param().param());
                    Set<ParamRef> morphed = Morphing.params(draft.patch(), into);
                    if (morphed.contains(param) || morphed.size() < limit) {
                        draft.add(new SetMorph(new Morph(param, morph.group(), morph.range()), into));
                    } else {
                        unmorphed.add(Words.param(patch, param));
                    }
                }
            }
        }
        List<String> sentences = new ArrayList<>();
        if (!unmorphed.isEmpty()) {
            sentences.add("A variation has room for morphs on " + Morph.MAX_PER_VARIATION + " params, so "
                    + Words.some(unmorphed) + " got none.");
        }
        if (!lowered.isEmpty()) {
            sentences.add("The copy was beyond the range of " + Words.some(lowered) + ", which got the highest value.");
        }
        return Outcome.of(draft.edits(), sentences);
    }

    private void pasteValues(Draft draft, PatchModule source, Area area, PatchModule target, Set<String> lowered) {
        Variation into = draft.patch().description().variation();
        for (int number = 0; number < target.paramCount(); number++) {
            ParamRef param = new ParamRef(area, target.index(), number);
            int value = source.value(number, variation);
            int max = target.paramType(number).map(ParamType::acceptedMax).orElse(127);
            if (value != target.value(number, into)) {
                draft.add(new SetParam(param, Math.min(value, max), into));
                if (value > max) {
                    lowered.add(Words.param(draft.patch(), param));
                }
            }
        }
    }

    private static List<String> types(List<PatchModule> modules) {
        return modules.stream().map(PatchModule::typeName).toList();
    }
}
