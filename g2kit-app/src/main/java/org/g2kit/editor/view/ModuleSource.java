package org.g2kit.editor.view;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.g2kit.catalog.ParamType;
import org.g2kit.editor.api.ModuleView;
import org.g2kit.editor.api.ValueView;
import org.g2kit.editor.api.ValueView.MorphRange;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** All that the view of one module is made from. The lists have only what is assigned to that module. */
record ModuleSource(
        Area area,
        PatchModule module,
        Variation variation,
        Variation compared,
        List<Morph> morphs,
        List<KnobAssignment> knobs,
        List<KnobAssignment> globalKnobs,
        List<Controller> controllers,
        Set<Integer> cabledOutputs) {

    static <T> List<T> only(List<T> all, Function<T, ParamRef> param, Predicate<ParamRef> wanted) {
        return all.stream().filter(each -> wanted.test(param.apply(each))).toList();
    }

    static @Nullable Integer controllerOf(List<Controller> controllers, Predicate<ParamRef> param) {
        return only(controllers, Controller::param, param).stream()
                .map(Controller::cc)
                .findFirst()
                .orElse(null);
    }

    /** As in {@code 440.0Hz – 880.0Hz}. A morph stops at the ends of its param. */
    static String rangeText(PatchModule module, Variation variation, Morph morph) {
        int param = morph.param().param();
        int from = module.value(param, variation);
        int max = Math.max(from, module.paramType(param).map(ParamType::max).orElse(127));
        int to = Math.max(0, Math.min(max, from + morph.range()));
        return module.valueText(param, variation) + " – "
                + module.withValue(param, variation, to).valueText(param, variation);
    }

    ModuleView view(GraphViews graphs) {
        int modes = module.type().map(type -> type.modes().size()).orElse(0);
        return new ModuleView(
                area,
                module.index(),
                area == Area.SETTINGS ? module.index() : module.typeId(),
                module.name(),
                module.column(),
                module.row(),
                module.color(),
                module.uprated(),
                module.locked(),
                IntStream.range(0, module.paramCount()).mapToObj(this::value).toList(),
                IntStream.range(0, modes)
                        .mapToObj(mode -> ValueView.of(module.mode(mode), module.modeText(mode), null))
                        .toList(),
                graphs.of(module, variation, cabledOutputs).orElse(null),
                StepperViews.preset(module, variation),
                StepperViews.span(module));
    }

    private ValueView value(int param) {
        int value = module.value(param, variation);
        Predicate<ParamRef> own = each -> each.param() == param;
        List<MorphRange> ranges = only(morphs, Morph::param, own).stream()
                .map(morph -> new MorphRange(morph.group(), morph.range(), rangeText(module, variation, morph)))
                .toList();
        return new ValueView(
                value,
                module.valueText(param, variation),
                module.labelsOf(param).isEmpty() ? null : module.labelsOf(param),
                value == module.value(param, compared) ? null : module.valueText(param, compared),
                ranges.isEmpty() ? null : ranges,
                knobOf(knobs, own),
                knobOf(globalKnobs, own),
                controllerOf(controllers, own));
    }

    private static @Nullable Integer knobOf(List<KnobAssignment> all, Predicate<ParamRef> param) {
        return only(all, KnobAssignment::param, param).stream()
                .filter(each -> each.kind() == 0)
                .map(each -> each.knob().index())
                .findFirst()
                .orElse(null);
    }
}
