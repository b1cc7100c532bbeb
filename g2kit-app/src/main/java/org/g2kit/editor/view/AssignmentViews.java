package org.g2kit.editor.view;

import java.util.Comparator;
import java.util.List;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.KnobPages;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.ControllerView;
import org.g2kit.editor.api.KnobView;
import org.g2kit.editor.api.KnobView.ButtonView;
import org.g2kit.editor.api.KnobView.DialView;
import org.g2kit.editor.api.MorphView;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.ValueView;
import org.g2kit.model.Controller;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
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
                                ParamNames.title(patch, each.param()),
                                Patch.FIXED_CONTROLLERS.contains(each)))
                        .toList());
    }

    static List<MorphView> morphs(Patch patch) {
        return patch.morphs().in(patch.description().variation()).stream()
                .filter(morph -> patch.has(morph.param()))
                .map(morph -> morph(patch, morph))
                .toList();
    }

    private static MorphView morph(Patch patch, Morph morph) {
        ParamRef param = morph.param();
        Variation variation = patch.description().variation();
        int value = patch.value(param, variation);
        return new MorphView(
                param,
                ParamNames.title(patch, param),
                morph.group(),
                morph.range(),
                ModuleSource.rangeText(patch.module(param).orElseThrow(), variation, morph),
                -value,
                Math.max(0, max(patch, param) - value));
    }

    private static KnobView knob(Patch patch, Slot slot, KnobAssignment knob) {
        ParamRef param = knob.param();
        boolean turns = knob.kind() == 0 && patch.has(param);
        return new KnobView(
                knob.knob().index(),
                slot,
                param,
                turns ? ParamNames.title(patch, param) : Words.param(patch, param),
                Words.module(patch.area(param.area()), param.module()),
                turns ? dial(patch, param, ParamNames.name(patch, param)) : null,
                turns
                        ? KnobPages.button(patch, param)
                                .map(button -> button(patch, button))
                                .orElse(null)
                        : null);
    }

    /** The knob above it shows the label. */
    private static ButtonView button(Patch patch, ParamRef param) {
        return new ButtonView(
                param, ParamNames.title(patch, param), dial(patch, param, ParamNames.plainName(patch, param)));
    }

    private static DialView dial(Patch patch, ParamRef param, String name) {
        return new DialView(
                name,
                patch.paramType(param).map(ParamType::control).orElse(ParamType.Control.KNOB),
                max(patch, param),
                ValueView.of(
                        patch.value(param, patch.description().variation()),
                        ParamNames.valueText(patch, param),
                        ModuleSource.controllerOf(patch.controllers(), param::equals)));
    }

    private static int max(Patch patch, ParamRef param) {
        return patch.paramType(param).map(ParamType::max).orElse(127);
    }
}
