package org.g2kit.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Net;
import org.g2kit.edit.Words;
import org.g2kit.model.Area;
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
import org.g2kit.support.Json;

/** The patch that has the focus: a part for each module, and for its cables, assignments and warnings. */
final class PatchView {
    private PatchView() {}

    private record ModuleSource(
            Area area,
            PatchModule module,
            Variation variation,
            Variation compared,
            List<Morph> morphs,
            List<KnobAssignment> knobs,
            List<KnobAssignment> globalKnobs,
            List<Controller> controllers) {}

    /** Modules without their values, so that turning a knob does not make the nets be worked out again. */
    private static PatchArea structure(PatchArea area) {
        return area.mapModules(module -> module.withValues(ParamValues.NONE));
    }

    static void put(Parts parts, Performance performance, Slot slot, Optional<Variation> compared) {
        Patch patch = performance.patch(slot);
        Variation variation = patch.description().variation();
        List<KnobAssignment> globals = performance.globalKnobs().stream()
                .filter(knob -> knob.slot() == slot)
                .map(GlobalKnob::assignment)
                .toList();
        List<Morph> morphs = patch.morphs().in(variation);
        for (Area area : Area.ALL) {
            for (PatchModule module : patch.area(area).modules()) {
                Predicate<ParamRef> on = param -> param.isOn(area, module.index());
                parts.put(
                        "module:" + word(area) + ":" + module.index(),
                        new ModuleSource(
                                area,
                                module,
                                variation,
                                compared.orElse(variation),
                                only(morphs, Morph::param, on),
                                only(patch.knobs(), KnobAssignment::param, on),
                                only(globals, KnobAssignment::param, on),
                                only(patch.controllers(), Controller::param, on)),
                        PatchView::module);
            }
            parts.put("cables:" + word(area), patch.area(area).cables(), any -> cables(patch.area(area)));
        }
        Description description = patch.description();
        parts.put(
                "patch",
                Json.object(
                        "name",
                        patch.name(),
                        "voices",
                        description.voices(),
                        "voiceMode",
                        description.voiceMode().word(),
                        "category",
                        description.category().code(),
                        "variation",
                        variation.index(),
                        "compared",
                        compared.map(Variation::index).orElse(null),
                        "splitter",
                        description.splitter(),
                        "visibleCables",
                        description.visibleCables(),
                        "notes",
                        patch.notes(),
                        "morphs",
                        morphs.stream()
                                .filter(morph -> patch.has(morph.param()))
                                .map(morph -> Json.join(
                                        param(patch, slot, morph.param()),
                                        Json.object("group", morph.group(), "range", morph.range())))
                                .toList()));
        parts.put(
                "warnings",
                List.of(
                        structure(patch.voice()),
                        structure(patch.fx()),
                        patch.knobs(),
                        patch.controllers(),
                        description.voices(),
                        variation,
                        outputs(patch)),
                any -> FrameSize.withChecks(patch).stream()
                        .map(finding -> Json.object(
                                "area", word(finding.area()), "module", finding.module(), "text", finding.text()))
                        .toList());
        parts.put(
                "knobs",
                List.of(
                        slot,
                        variation,
                        patch.knobs(),
                        patch.controllers(),
                        patch.knobs().stream()
                                .map(knob -> patch.module(knob.param()))
                                .toList()),
                any -> patch.knobs().stream()
                        .map(knob -> knob(patch, slot, knob))
                        .toList());
        parts.put(
                "globalKnobs",
                performance.globalKnobs().stream()
                        .map(knob -> knob(performance.patch(knob.slot()), knob.slot(), knob.assignment()))
                        .toList());
        parts.put(
                "controllers",
                patch.controllers().stream()
                        .sorted(Comparator.comparingInt(Controller::cc))
                        .map(each -> Json.join(
                                param(patch, slot, each.param()),
                                Json.object("cc", each.cc(), "fixed", Patch.FIXED_CONTROLLERS.contains(each))))
                        .toList());
    }

    /** The only values on which a warning that an edit can mend depends. */
    private static List<Integer> outputs(Patch patch) {
        return patch.voice().modules().stream()
                .filter(module -> module.typeName().endsWith("-Out"))
                .map(module -> module.value(0, patch.description().variation()))
                .toList();
    }

    private static <T> List<T> only(List<T> all, Function<T, ParamRef> param, Predicate<ParamRef> wanted) {
        return all.stream().filter(each -> wanted.test(param.apply(each))).toList();
    }

    static String word(Area area) {
        return area.name().toLowerCase(Locale.ROOT);
    }

    static List<Integer> jack(Jack jack) {
        return List.of(jack.module(), jack.isOutput() ? 1 : 0, jack.number());
    }

    private static Object module(ModuleSource source) {
        PatchModule module = source.module();
        return Json.object(
                "area",
                word(source.area()),
                "index",
                module.index(),
                "type",
                source.area() == Area.SETTINGS ? module.index() : module.typeId(),
                "name",
                module.name(),
                "column",
                module.column(),
                "row",
                module.row(),
                "color",
                module.color(),
                "uprated",
                module.uprated(),
                "locked",
                module.locked(),
                "params",
                IntStream.range(0, module.paramCount())
                        .mapToObj(param -> value(source, param))
                        .toList(),
                "modes",
                IntStream.range(
                                0,
                                module.type().map(type -> type.modes().size()).orElse(0))
                        .mapToObj(mode -> Json.object("value", module.mode(mode), "text", module.modeText(mode)))
                        .toList());
    }

    private static Object value(ModuleSource source, int param) {
        PatchModule module = source.module();
        int value = module.value(param, source.variation());
        Predicate<ParamRef> own = each -> each.param() == param;
        Function<List<KnobAssignment>, Optional<Integer>> knob = all -> only(all, KnobAssignment::param, own).stream()
                .filter(each -> each.kind() == 0)
                .map(each -> each.knob().index())
                .findFirst();
        List<Morph> morphs = only(source.morphs(), Morph::param, own);
        return Json.object(
                "value",
                value,
                "text",
                module.valueText(param, source.variation()),
                "labels",
                module.labelsOf(param).isEmpty() ? null : module.labelsOf(param),
                "other",
                value == module.value(param, source.compared()) ? null : module.valueText(param, source.compared()),
                "morphs",
                morphs.isEmpty()
                        ? null
                        : morphs.stream()
                                .map(morph -> Json.object("group", morph.group(), "range", morph.range()))
                                .toList(),
                "knob",
                knob.apply(source.knobs()).orElse(null),
                "globalKnob",
                knob.apply(source.globalKnobs()).orElse(null),
                "cc",
                only(source.controllers(), Controller::param, own).stream()
                        .map(Controller::cc)
                        .findFirst()
                        .orElse(null));
    }

    private static Object cables(PatchArea area) {
        List<Net> nets = Net.all(area);
        return IntStream.range(0, nets.size())
                .boxed()
                .flatMap(net -> nets.get(net).cables().stream()
                        .map(cable -> Json.object(
                                "from",
                                jack(cable.from()),
                                "to",
                                jack(cable.to()),
                                "color",
                                cable.color().word(),
                                "net",
                                net)))
                .toList();
    }

    private static Map<String, Object> param(Patch patch, Slot slot, ParamRef param) {
        return Json.object(
                "slot",
                slot,
                "area",
                word(param.area()),
                "module",
                param.module(),
                "param",
                param.param(),
                "title",
                Words.param(patch, param));
    }

    /** With all that it takes to draw it, because a global knob may be in a slot that is not on show. */
    private static Object knob(Patch patch, Slot slot, KnobAssignment knob) {
        ParamRef param = knob.param();
        Map<String, Object> place = Json.join(
                param(patch, slot, param),
                Json.object(
                        "knob", knob.knob().index(), "owner", Words.module(patch.area(param.area()), param.module())));
        if (knob.kind() != 0 || !patch.has(param)) {
            return place;
        }
        PatchModule module = patch.module(param).orElseThrow();
        Optional<ParamType> type = patch.paramType(param);
        List<String> labels = module.labelsOf(param.param());
        return Json.join(
                place,
                Json.object(
                        "dial",
                        Json.object(
                                "name",
                                labels.size() == 1
                                        ? labels.get(0)
                                        : type.map(ParamType::name).orElse("param " + param.param()),
                                "control",
                                type.map(each -> each.control().name().toLowerCase(Locale.ROOT))
                                        .orElse("knob"),
                                "max",
                                type.map(ParamType::max).orElse(127),
                                "value",
                                patch.value(param, patch.description().variation()),
                                "text",
                                module.valueText(
                                        param.param(), patch.description().variation()),
                                "cc",
                                only(patch.controllers(), Controller::param, param::equals).stream()
                                        .map(Controller::cc)
                                        .findFirst()
                                        .orElse(null))));
    }
}
