package org.g2kit.editor.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.ControllerView;
import org.g2kit.editor.api.KnobView;
import org.g2kit.editor.api.KnobView.DialView;
import org.g2kit.editor.api.MorphView;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.ValueView;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** The morphs, knobs and controllers of the patch that has the focus. */
final class AssignmentViews {
    private AssignmentViews() {}

    static void put(ViewCache parts, Performance performance, Slot slot) {
        Patch patch = performance.patch(slot);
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

    static List<MorphView> morphs(Patch patch) {
        return patch.morphs().in(patch.description().variation()).stream()
                .filter(morph -> patch.has(morph.param()))
                .map(morph ->
                        new MorphView(morph.param(), Words.param(patch, morph.param()), morph.group(), morph.range()))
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
