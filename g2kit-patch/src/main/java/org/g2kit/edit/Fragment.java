package org.g2kit.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Jack;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Copied modules with their values, labels and morphs, and the cables among them. */
public final class Fragment {
    private final PatchArea content;
    private final Morphs morphs;

    /** Higher than usual if the source had more, so that cutting and pasting there loses nothing. */
    private final int morphedParamLimit;

    private Fragment(PatchArea content, Morphs morphs, int morphedParamLimit) {
        this.content = content;
        this.morphs = morphs;
        this.morphedParamLimit = morphedParamLimit;
    }

    static Fragment of(PatchModule module) {
        return new Fragment(new PatchArea(List.of(module), List.of()), Morphs.NONE, Morph.MAX_PER_VARIATION);
    }

    public static Fragment copy(Patch patch, Area area, Collection<Integer> modules) {
        List<PatchModule> copied = modules.stream()
                .distinct()
                .sorted()
                .map(index -> EditRules.placed(patch, area, index).completed(Variation.IN_FILES))
                .toList();
        // Without the others, a chain that merely passes through them would fall apart.
        List<Integer> others = patch.area(area).modules().stream()
                .map(PatchModule::index)
                .filter(index -> !modules.contains(index))
                .toList();
        PatchArea alone =
                Edits.apply(patch, Modules.delete(patch, area, others)).area(area);
        List<Cable> cables = alone.cables().stream()
                .filter(cable -> alone.jackType(cable.from()).isPresent()
                        && alone.jackType(cable.to()).isPresent())
                .filter(cable ->
                        patch.area(area).cable(cable.from(), cable.to()).isPresent()
                                || Net.at(alone, cable.to()).source().isPresent())
                .distinct()
                .toList();
        return new Fragment(
                new PatchArea(
                        copied.stream()
                                .map(module -> module.withUprated(alone.module(module.index())
                                        .orElseThrow()
                                        .uprated()))
                                .toList(),
                        cables),
                patch.morphs()
                        .withVariationCount(Variation.IN_FILES)
                        .map((variation, all) -> all.stream()
                                .filter(morph -> morph.param().area() == area
                                        && modules.contains(morph.param().module())
                                        && patch.has(morph.param()))
                                .toList()),
                Variation.first(Variation.IN_FILES).stream()
                        .map(variation -> Morphing.params(patch, variation).size())
                        .reduce(Morph.MAX_PER_VARIATION, Math::max));
    }

    /** The modules by rising index, at their old places. */
    public List<PatchModule> modules() {
        return content.modules();
    }

    /** With the same modules in another state. */
    Fragment withModules(List<PatchModule> changed) {
        return new Fragment(content.withModules(changed), morphs, morphedParamLimit);
    }

    /** How many morph assignments it has, in all variations together. */
    public int morphCount() {
        return morphs.variations().stream()
                .mapToInt(each -> each.morphs().size())
                .sum();
    }

    /**
     * Adds the modules under the lowest free indexes, with their top left corner at a place, pushing others down. Morphs
     * for which a variation has no room are left out; {@link #morphCount} shows whether any were.
     */
    public List<Edit> paste(Patch patch, Area area, int column, int row) {
        if (modules().isEmpty()) {
            return List.of();
        }
        List<Integer> old = modules().stream().map(PatchModule::index).toList();
        List<Integer> free = Modules.freeIndexes(patch.area(area), old.size());
        IntUnaryOperator renumber = index -> free.get(old.indexOf(index));
        int across = shift(column, PatchModule::column);
        int down = shift(row, PatchModule::row);
        List<PatchModule> arranged = Grid.arrange(
                patch.area(area).modules(),
                modules().stream()
                        .map(module -> module.withIndex(renumber.applyAsInt(module.index()))
                                .at(module.column() + across, module.row() + down)
                                .withoutJunk())
                        .toList());
        Draft draft = new Draft(patch);
        // A file may have left assignments on an index that is free; the newcomer must not inherit them.
        free.forEach(index -> draft.addAll(Assignments.release(draft.patch(), area, index)));
        arranged.stream()
                .filter(module -> free.contains(module.index()))
                .sorted(Comparator.comparingInt(PatchModule::index))
                .forEach(module -> draft.add(new AddModule(area, module)));
        UnaryOperator<Jack> moved =
                jack -> new Jack(renumber.applyAsInt(jack.module()), jack.isOutput(), jack.number());
        content.cables()
                .forEach(cable -> draft.add(new AddCable(
                        area, new Cable(moved.apply(cable.from()), moved.apply(cable.to()), cable.color()))));
        Grid.move(draft, area, arranged);
        for (Morphs.InVariation each : morphs.variations()) {
            for (Morph morph : each.morphs()) {
                ParamRef param = new ParamRef(
                        area,
                        renumber.applyAsInt(morph.param().module()),
                        morph.param().param());
                Set<ParamRef> morphed = Morphing.params(draft.patch(), each.variation());
                if (morphed.contains(param) || morphed.size() < morphedParamLimit) {
                    draft.add(new SetMorph(new Morph(param, morph.group(), morph.range()), each.variation()));
                }
            }
        }
        return draft.edits();
    }

    /**
     * Paste Params: gives modules the values that the copied ones of their type had in a variation. Several of one
     * type are paired in order, and the last copied one serves the rest.
     */
    public List<Edit> pasteValues(Patch patch, Area area, Collection<Integer> targets, Variation from, Variation to) {
        Draft draft = new Draft(patch);
        Map<Integer, Integer> seen = new HashMap<>();
        for (int index : new TreeSet<>(targets)) {
            PatchModule target = EditRules.placed(patch, area, index);
            List<PatchModule> sources = modules().stream()
                    .filter(module -> module.typeId() == target.typeId())
                    .toList();
            if (!sources.isEmpty()) {
                PatchModule source =
                        sources.get(Math.min(sources.size(), seen.merge(target.typeId(), 1, Integer::sum)) - 1);
                IntStream.range(0, target.paramCount())
                        .filter(param -> source.value(param, from) != target.value(param, to))
                        .forEach(param -> draft.add(
                                new Edit.SetParam(new ParamRef(area, index, param), source.value(param, from), to)));
            }
        }
        EditException.require(!seen.isEmpty(), "None of the selected modules is of a type that was copied.");
        return draft.edits();
    }

    private int shift(int target, ToIntFunction<PatchModule> place) {
        IntSummaryStatistics places = modules().stream().mapToInt(place).summaryStatistics();
        return Modules.within(target - places.getMin(), places);
    }
}
