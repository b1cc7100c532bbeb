package org.g2kit.editor.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.editor.api.Part;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** A part for each module of the patch that has the focus. */
final class ModuleViews {
    private ModuleViews() {}

    static void put(
            ViewCache parts, GraphViews graphs, Performance performance, Slot slot, Optional<Variation> compared) {
        Patch patch = performance.patch(slot);
        Variation variation = patch.description().variation();
        List<Morph> morphs = patch.morphs().in(variation);
        List<KnobAssignment> globalKnobs = performance.globalKnobs().stream()
                .filter(knob -> knob.slot() == slot)
                .map(GlobalKnob::assignment)
                .toList();
        for (Area area : Area.ALL) {
            Map<Integer, Set<Integer>> cabled = cabledOutputs(patch.area(area));
            for (PatchModule module : patch.area(area).modules()) {
                Predicate<ParamRef> on = param -> param.isOn(area, module.index());
                ModuleSource source = new ModuleSource(
                        area,
                        module,
                        variation,
                        compared.orElse(variation),
                        ModuleSource.only(morphs, Morph::param, on),
                        ModuleSource.only(patch.knobs(), KnobAssignment::param, on),
                        ModuleSource.only(globalKnobs, KnobAssignment::param, on),
                        ModuleSource.only(patch.controllers(), Controller::param, on),
                        cabled.getOrDefault(module.index(), Set.of()));
                parts.put(Part.module(area, module.index()), source, each -> each.view(graphs));
            }
        }
    }

    /** The numbers of the outputs that have a cable, by the index of their module. */
    private static Map<Integer, Set<Integer>> cabledOutputs(PatchArea area) {
        return area.cables().stream()
                .flatMap(cable -> Stream.of(cable.from(), cable.to()))
                .filter(Jack::isOutput)
                .collect(Collectors.groupingBy(Jack::module, Collectors.mapping(Jack::number, Collectors.toSet())));
    }
}
