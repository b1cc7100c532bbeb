package org.g2kit.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Controller;
import org.g2kit.model.Jack;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** Puts a module of another type in the place of one, keeping the cables, values and assignments that fit. */
final class Replacement {
    private final Patch start;
    private final Area area;
    private final PatchModule old;
    private final ModuleType type;
    private final Map<Jack, Integer> jacks = new HashMap<>();

    Replacement(Patch start, Area area, int module, ModuleType type) {
        this.start = start;
        this.area = area;
        this.old = EditRules.placed(start, area, module);
        this.type = type;
        old.type().ifPresent(oldType -> {
            match(false, oldType.inputs(), type.inputs());
            match(true, oldType.outputs(), type.outputs());
        });
    }

    /** By name first, and what is left by its signal. */
    private void match(boolean output, List<JackType> from, List<JackType> to) {
        Set<Integer> taken = new HashSet<>();
        List<BiPredicate<JackType, JackType>> rules = List.of(
                (one, other) -> one.name().equals(other.name()), (one, other) -> one.signal() == other.signal());
        for (BiPredicate<JackType, JackType> fits : rules) {
            for (int i = 0; i < from.size(); i++) {
                Jack jack = new Jack(old.index(), output, i);
                boolean used = start.area(area).cables().stream().anyMatch(cable -> cable.touches(jack));
                for (int j = 0; used && j < to.size() && !jacks.containsKey(jack); j++) {
                    if (fits.test(from.get(i), to.get(j)) && taken.add(j)) {
                        jacks.put(jack, j);
                    }
                }
            }
        }
    }

    List<Edit> edits() {
        Draft draft = new Draft(start);
        int index = old.index();
        List<Cable> cables = start.area(area).cables();
        // Chains through an input that has no counterpart are joined again.
        cables.stream()
                .flatMap(cable -> Stream.of(cable.from(), cable.to()))
                .distinct()
                .filter(jack -> jack.module() == index && !jacks.containsKey(jack))
                .forEach(jack -> {
                    if (jack.isOutput()) {
                        Cables.unplugAll(draft, area, jack);
                    } else {
                        Cables.bypass(draft, area, jack);
                    }
                });
        List<Cable> kept = draft.patch().area(area).cables().stream()
                .filter(cable -> cable.touches(index))
                .toList();
        kept.forEach(cable -> draft.unplug(area, cable));
        draft.addAll(Assignments.release(draft.patch(), area, index)).add(new DeleteModule(area, index));
        boolean unnamed = old.name().matches(Pattern.quote(old.typeName()) + "\\d*");
        PatchModule module = withValues(PatchModule.of(
                        type,
                        index,
                        unnamed ? Modules.freeName(draft.patch().area(area), type) : old.name(),
                        old.column(),
                        old.row())
                .withColor(old.color()));
        List<PatchModule> arranged = Grid.arrange(draft.patch().area(area).modules(), List.of(module));
        Grid.move(draft.add(new AddModule(area, module)), area, arranged);
        kept.forEach(cable -> draft.plug(area, moved(cable.from()), moved(cable.to())));
        reassign(draft);
        return draft.withSignals(area);
    }

    private Jack moved(Jack jack) {
        return new Jack(jack.module(), jack.isOutput(), jacks.getOrDefault(jack, jack.number()));
    }

    private Optional<ParamRef> moved(ParamRef param) {
        return old.paramType(param.param())
                .filter(any -> param.isOn(area, old.index()))
                .flatMap(was -> type.params().stream()
                        .filter(now ->
                                now.name().equals(was.name()) && now.valueType().equals(was.valueType()))
                        .findFirst())
                .map(now -> new ParamRef(area, old.index(), type.params().indexOf(now)));
    }

    private PatchModule withValues(PatchModule fresh) {
        PatchModule module = fresh;
        for (int param = 0; param < old.paramCount(); param++) {
            Optional<ParamRef> target = moved(new ParamRef(area, old.index(), param));
            for (Variation variation : Variation.first(target.isPresent() ? Variation.IN_FILES : 0)) {
                module = module.withValue(target.orElseThrow().param(), variation, old.value(param, variation));
            }
        }
        return module;
    }

    private void reassign(Draft draft) {
        start.knobs().stream()
                .filter(knob -> knob.kind() == 0)
                .forEach(knob -> moved(knob.param())
                        .ifPresent(param -> draft.add(new AssignKnob(new KnobAssignment(knob.knob(), param)))));
        start.controllers()
                .forEach(each -> moved(each.param())
                        .ifPresent(param -> draft.add(new AssignController(new Controller(each.cc(), param)))));
        for (Variation variation : Variation.first(Variation.IN_FILES)) {
            start.morphs()
                    .in(variation)
                    .forEach(morph -> moved(morph.param())
                            .ifPresent(param -> draft.add(
                                    new SetMorph(new Morph(param, morph.group(), morph.range()), variation))));
        }
    }
}
