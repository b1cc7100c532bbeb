package org.g2kit.editor.view;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Net;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.CableView;
import org.g2kit.editor.api.ControllerView;
import org.g2kit.editor.api.JackId;
import org.g2kit.editor.api.KnobView;
import org.g2kit.editor.api.KnobView.DialView;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.PatchView;
import org.g2kit.editor.api.PatchView.MorphView;
import org.g2kit.editor.api.ValueView;
import org.g2kit.editor.api.WarningView;
import org.g2kit.model.Area;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.Description;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.support.FrameSize;

/** The patch that has the focus: a part for each module, and for its cables, assignments and warnings. */
final class PatchViews {
    private PatchViews() {}

    static void put(
            ViewCache parts, GraphViews graphs, Performance performance, Slot slot, Optional<Variation> compared) {
        Patch patch = performance.patch(slot);
        putModules(parts, graphs, performance, slot, compared);
        parts.put(Part.VOICE_CABLES, patch.voice().cables(), any -> cables(patch.voice()));
        parts.put(Part.FX_CABLES, patch.fx().cables(), any -> cables(patch.fx()));
        parts.put(Part.PATCH, patch(patch, compared));
        parts.put(
                Part.WARNINGS,
                causesOfWarnings(patch),
                any -> FrameSize.withChecks(patch).stream()
                        .map(finding -> new WarningView(finding.area(), finding.module(), finding.text()))
                        .toList());
        parts.put(
                Part.KNOBS,
                List.of(
                        slot,
                        patch.description().variation(),
                        patch.knobs(),
                        patch.controllers(),
                        patch.knobs().stream()
                                .map(knob -> patch.module(knob.param()))
                                .toList()),
                any -> patch.knobs().stream()
                        .map(knob -> knob(patch, slot, knob))
                        .toList());
        parts.put(
                Part.GLOBAL_KNOBS,
                performance.globalKnobs().stream()
                        .map(knob -> knob(performance.patch(knob.slot()), knob.slot(), knob.assignment()))
                        .toList());
        parts.put(
                Part.CONTROLLERS,
                patch.controllers().stream()
                        .sorted(Comparator.comparingInt(Controller::cc))
                        .map(each -> new ControllerView(
                                each.cc(),
                                each.param(),
                                Words.param(patch, each.param()),
                                Patch.FIXED_CONTROLLERS.contains(each)))
                        .toList());
    }

    private static void putModules(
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

    private static PatchView patch(Patch patch, Optional<Variation> compared) {
        Description description = patch.description();
        return new PatchView(
                patch.name(),
                description.voices(),
                description.voiceMode(),
                description.category().code(),
                description.variation(),
                compared.orElse(null),
                description.splitter(),
                CableColor.ALL.stream()
                        .filter(color -> !description.shows(color))
                        .toList(),
                patch.notes(),
                patch.morphs().in(description.variation()).stream()
                        .filter(morph -> patch.has(morph.param()))
                        .map(morph -> new MorphView(
                                morph.param(), Words.param(patch, morph.param()), morph.group(), morph.range()))
                        .toList());
    }

    /** Checking a patch is slow, so turning a knob must not cause it. Of all values, only where the outputs go gives a warning. */
    private static List<Object> causesOfWarnings(Patch patch) {
        Variation variation = patch.description().variation();
        List<Integer> destinations = patch.voice().modules().stream()
                .filter(module -> module.typeName().endsWith("-Out"))
                .map(module -> module.value(0, variation))
                .toList();
        return List.of(
                withoutValues(patch.voice()),
                withoutValues(patch.fx()),
                patch.knobs(),
                patch.controllers(),
                patch.description().voices(),
                variation,
                destinations);
    }

    private static PatchArea withoutValues(PatchArea area) {
        return area.mapModules(module -> module.withValues(ParamValues.NONE));
    }

    private static List<CableView> cables(PatchArea area) {
        List<Net> nets = Net.all(area);
        return IntStream.range(0, nets.size())
                .boxed()
                .flatMap(net -> nets.get(net).cables().stream()
                        .map(cable ->
                                new CableView(JackId.of(cable.from()), JackId.of(cable.to()), cable.color(), net)))
                .toList();
    }

    private static KnobView knob(Patch patch, Slot slot, KnobAssignment knob) {
        ParamRef param = knob.param();
        return new KnobView(
                knob.knob().index(),
                slot,
                param,
                Words.param(patch, param),
                Words.module(patch.area(param.area()), param.module()),
                knob.kind() == 0 && patch.has(param) ? dial(patch, param) : null);
    }

    private static DialView dial(Patch patch, ParamRef param) {
        PatchModule module = patch.module(param).orElseThrow();
        Variation variation = patch.description().variation();
        Optional<ParamType> type = patch.paramType(param);
        boolean isMorphDial = param.area() == Area.SETTINGS && param.module() == 1 && param.param() < Morph.GROUPS;
        List<String> labels = isMorphDial ? List.of(patch.morphName(param.param())) : module.labelsOf(param.param());
        return new DialView(
                labels.size() == 1 ? labels.get(0) : type.map(ParamType::name).orElse("param " + param.param()),
                type.map(ParamType::control).orElse(ParamType.Control.KNOB),
                type.map(ParamType::max).orElse(127),
                ValueView.of(
                        patch.value(param, variation),
                        module.valueText(param.param(), variation),
                        ModuleSource.controllerOf(patch.controllers(), param::equals)));
    }
}
