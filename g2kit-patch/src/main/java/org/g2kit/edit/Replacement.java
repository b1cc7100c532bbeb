package org.g2kit.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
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

/** Puts a module of another type in the place of one, and moves cables, values and assignments to their counterparts. */
final class Replacement {
    private final Patch start;
    private final Area area;
    private final PatchModule old;
    private final ModuleType type;
    private final Counterparts counterparts;

    Replacement(Patch start, Area area, PatchModule old, ModuleType type, Counterparts counterparts) {
        this.start = start;
        this.area = area;
        this.old = old;
        this.type = type;
        this.counterparts = counterparts;
    }

    List<Edit> edits(boolean renames) {
        Draft draft = new Draft(start);
        int index = old.index();
        // Chains through an input that has no counterpart are joined again.
        for (Jack jack : lostJacks()) {
            if (jack.isOutput()) {
                Cables.unplugAll(draft, area, jack);
            } else {
                Cables.bypass(draft, area, jack);
            }
        }
        List<Cable> kept = draft.patch().area(area).cables().stream()
                .filter(cable -> cable.touches(index))
                .toList();
        kept.forEach(cable -> draft.unplug(area, cable));
        draft.addAll(Assignments.release(draft.patch(), area, index)).add(new DeleteModule(area, index));
        String name = renames ? Modules.freeName(draft.patch().area(area), type) : old.name();
        PatchModule module = withValues(
                PatchModule.of(type, index, name, old.column(), old.row()).withColor(old.color()));
        List<PatchModule> arranged = Grid.arrange(draft.patch().area(area).modules(), List.of(module));
        Grid.move(draft.add(new AddModule(area, module)), area, arranged);
        kept.forEach(cable -> draft.plug(area, moved(cable.from()), moved(cable.to())));
        reassign(draft);
        return draft.withSignals(area);
    }

    /** Those that have a cable and no counterpart. */
    List<Jack> lostJacks() {
        return start.area(area).cables().stream()
                .flatMap(cable -> Stream.of(cable.from(), cable.to()))
                .distinct()
                .filter(jack -> jack.module() == old.index()
                        && !counterparts.jacks(jack.isOutput()).containsKey(jack.number()))
                .toList();
    }

    private Jack moved(Jack jack) {
        return jack.module() == old.index()
                ? new Jack(
                        jack.module(),
                        jack.isOutput(),
                        counterparts.jacks(jack.isOutput()).getOrDefault(jack.number(), jack.number()))
                : jack;
    }

    private Optional<ParamRef> moved(ParamRef param) {
        return Optional.ofNullable(counterparts.params().get(param.param()))
                .filter(any -> param.isOn(area, old.index()))
                .map(number -> new ParamRef(area, old.index(), number));
    }

    /** Where a param's values go. Nothing is scaled, so the counterpart must have the same maximum. */
    Optional<ParamRef> valueTarget(ParamRef param) {
        return moved(param)
                .filter(to -> type.params().get(to.param()).max() == was(param).max());
    }

    Optional<KnobAssignment> moved(KnobAssignment knob) {
        return moved(knob.param()).filter(any -> knob.kind() == 0).map(param -> new KnobAssignment(knob.knob(), param));
    }

    Optional<Controller> moved(Controller controller) {
        return movedIfTaken(controller.param(), ParamType::takesController)
                .map(param -> new Controller(controller.cc(), param));
    }

    Optional<Morph> moved(Morph morph) {
        return movedIfTaken(morph.param(), ParamType::takesMorph)
                .map(param -> new Morph(param, morph.group(), morph.range()));
    }

    /** An assignment must not come to break a rule by moving. One that broke it before is kept. */
    private Optional<ParamRef> movedIfTaken(ParamRef param, Predicate<ParamType> takesIt) {
        return moved(param).filter(to -> takesIt.test(type.params().get(to.param())) || !takesIt.test(was(param)));
    }

    private ParamType was(ParamRef param) {
        return old.paramType(param.param()).orElseThrow();
    }

    private PatchModule withValues(PatchModule fresh) {
        PatchModule module = fresh;
        for (int param = 0; param < old.paramCount(); param++) {
            Optional<ParamRef> target = valueTarget(new ParamRef(area, old.index(), param));
            for (Variation variation : Variation.first(target.isPresent() ? Variation.IN_FILES : 0)) {
                module = module.withValue(target.orElseThrow().param(), variation, old.value(param, variation));
            }
        }
        return module;
    }

    private void reassign(Draft draft) {
        start.knobs().forEach(knob -> moved(knob).map(AssignKnob::new).ifPresent(draft::add));
        start.controllers()
                .forEach(each -> moved(each).map(AssignController::new).ifPresent(draft::add));
        for (Variation variation : Variation.first(Variation.IN_FILES)) {
            for (Morph morph : start.morphs().in(variation)) {
                moved(morph).ifPresent(moved -> draft.add(new SetMorph(moved, variation)));
            }
        }
    }
}
