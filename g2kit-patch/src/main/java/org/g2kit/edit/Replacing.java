package org.g2kit.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.EditorRules;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Internal;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** Replace as the editor offers it: within a group of related modules, global knobs included, and telling what is lost. */
@Internal
public final class Replacing {
    private final Patch patch;
    private final Area area;
    private final PatchModule old;
    private final ModuleType oldType;
    private final Replacement replacement;

    private Replacing(Patch patch, Area area, int module, ModuleType type) {
        this.patch = patch;
        this.area = area;
        old = EditRules.placed(patch, area, module);
        EditException.require(old.typeId() != type.id(), old.title() + " is of that type already.");
        oldType = old.type()
                .filter(own -> offered(own).contains(type))
                .orElseThrow(() -> new EditException(
                        old.title() + " cannot be replaced by " + type + ", which is another kind of module."));
        replacement = new Replacement(
                patch,
                area,
                old,
                type,
                Counterparts.inGroup(EditorRules.replaceGroup(oldType).orElseThrow(), patch.area(area), old, type));
    }

    /** The other modules of a type's group, in their order. */
    public static List<ModuleType> offered(ModuleType type) {
        return EditorRules.replaceGroup(type).stream()
                .flatMap(group -> group.modules().stream())
                .filter(other -> other.id() != type.id())
                .toList();
    }

    public static Outcome<PerformanceEdit> replace(
            Performance performance, Slot slot, Area area, int module, ModuleType type) {
        return new Replacing(performance.patch(slot), area, module, type).in(performance, slot);
    }

    /** What the same replacement makes of a sound of the Mutator. */
    public static UnaryOperator<Genome> inSounds(Patch patch, Area area, int module, ModuleType type) {
        Replacement replacement = new Replacing(patch, area, module, type).replacement;
        return sound -> sound.after(replacement, patch, area, module, type);
    }

    private Outcome<PerformanceEdit> in(Performance performance, Slot slot) {
        List<Edit> own = replacement.edits(old.name().startsWith(oldType.name()));
        List<PerformanceEdit> edits = new ArrayList<>(Edits.inSlot(performance, slot, own));
        List<KnobAssignment> globalKnobs = performance.globalKnobs().stream()
                .filter(knob -> knob.slot() == slot)
                .map(GlobalKnob::assignment)
                .toList();
        globalKnobs.forEach(knob -> replacement
                .moved(knob)
                .ifPresent(moved -> edits.add(new AssignGlobalKnob(new GlobalKnob(slot, moved)))));
        List<String> losses = losses(globalKnobs);
        String title =
                Edits.apply(patch, own).module(area, old.index()).orElseThrow().title();
        return Outcome.of(
                edits,
                losses.isEmpty() ? List.of() : List.of(title + " has no place for " + String.join("; ", losses) + "."));
    }

    private List<String> losses(List<KnobAssignment> globalKnobs) {
        List<String> losses = new ArrayList<>();
        add(
                losses,
                "the cable at",
                "the cables at",
                replacement.lostJacks().stream()
                        .sorted()
                        .flatMap(jack -> patch.area(area).jackType(jack).stream())
                        .map(JackType::name));
        add(losses, "the setting of", "the settings of", Stream.concat(lostValues(), lostModes()));
        add(
                losses,
                "the morph on",
                "the morphs on",
                Variation.first(Variation.IN_FILES).stream()
                        .flatMap(variation -> patch.morphs().in(variation).stream())
                        .filter(morph ->
                                isOwn(morph.param()) && replacement.moved(morph).isEmpty())
                        .map(Morph::param)
                        .flatMap(param -> patch.paramType(param).stream()));
        add(losses, "knob", "knobs", lost(patch.knobs()));
        add(losses, "global knob", "global knobs", lost(globalKnobs));
        add(
                losses,
                "MIDI controller",
                "MIDI controllers",
                patch.controllers().stream()
                        .filter(each ->
                                isOwn(each.param()) && replacement.moved(each).isEmpty())
                        .map(Controller::cc));
        add(
                losses,
                "the label",
                "the labels",
                params().flatMap(param -> old.labelsOf(param.param()).stream()
                                .filter(label -> !type(param).labels().contains(label)))
                        .map(label -> "'" + label + "'"));
        return losses;
    }

    /** A value that never left its default is not worth telling. */
    private Stream<ParamType> lostValues() {
        return params().filter(param -> replacement.valueTarget(param).isEmpty())
                .filter(param -> Variation.first(Variation.IN_FILES).stream()
                        .anyMatch(variation ->
                                patch.value(param, variation) != type(param).defaultValue()))
                .map(this::type);
    }

    private Stream<ParamType> lostModes() {
        return oldType.modes().stream().filter(mode -> old.mode(oldType.modes().indexOf(mode)) != mode.defaultValue());
    }

    private Stream<?> lost(List<KnobAssignment> knobs) {
        return knobs.stream()
                .filter(knob -> isOwn(knob.param()) && replacement.moved(knob).isEmpty())
                .map(KnobAssignment::knob);
    }

    private static void add(List<String> losses, String one, String several, Stream<?> things) {
        List<?> all = things.distinct().toList();
        if (!all.isEmpty()) {
            losses.add((all.size() == 1 ? one : several) + " " + Words.some(all));
        }
    }

    private Stream<ParamRef> params() {
        return IntStream.range(0, old.paramCount()).mapToObj(param -> new ParamRef(area, old.index(), param));
    }

    private ParamType type(ParamRef param) {
        return oldType.params().get(param.param());
    }

    private boolean isOwn(ParamRef param) {
        return param.isOn(area, old.index());
    }
}
