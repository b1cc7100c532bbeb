package org.g2kit.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.FreeController;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.Replace;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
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
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** The edits that turn one patch or performance into another. Undo is this, backwards. */
public final class Diff {
    private Diff() {}

    /**
     * Applied to {@code from}, these give the {@linkplain org.g2kit.model.Document#normalized meaning} of {@code to}. Where no series
     * of small edits may do that, as with a knob on a missing module, the answer is one {@link Edit.Replace}.
     */
    public static List<Edit> between(Patch from, Patch to) {
        if (from.equals(to)) {
            return List.of();
        }
        List<Edit> edits = steps(from, to);
        return leadTo(from, edits, to) ? edits : List.of(new Replace(to));
    }

    private static boolean leadTo(Patch from, List<Edit> edits, Patch to) {
        try {
            return Edits.apply(from, edits).normalized().equals(to.normalized());
        } catch (EditException notAllowed) {
            return false;
        }
    }

    /** As for patches; global knobs on missing modules, which no edit can make, are left out. */
    public static List<PerformanceEdit> between(Performance from, Performance to) {
        List<PerformanceEdit> edits = new ArrayList<>();
        from.globalKnobs().stream()
                .filter(knob -> !to.globalKnobs().contains(knob))
                .forEach(knob -> edits.add(new FreeGlobalKnob(knob.knob())));
        Performance reached = Edits.apply(from, edits);
        for (Slot slot : Slot.ALL) {
            List<PerformanceEdit> inSlot = Edits.inSlot(reached, slot, between(from.patch(slot), to.patch(slot)));
            reached = Edits.apply(reached, inSlot);
            edits.addAll(inSlot);
        }
        for (GlobalKnob knob : to.globalKnobs()) {
            if (!reached.globalKnobs().contains(knob)
                    && to.patch(knob.slot()).module(knob.assignment().param()).isPresent()) {
                edits.add(new AssignGlobalKnob(knob));
            }
        }
        // The channels belong to the synth.
        PerformanceSettings settings = to.settings()
                .mapSlots((slot, own) ->
                        own.withChannel(from.settings().slot(slot).channel()));
        if (!settings.equals(from.settings())) {
            edits.add(new SetSettings(settings));
        }
        if (!from.name().equals(to.name())) {
            edits.add(new RenamePerformance(to.name()));
        }
        return edits;
    }

    /** The values and morph ranges of one variation, for patches with the same modules. It may be the scratch one. */
    public static List<Edit> inVariation(Patch from, Patch to, Variation variation) {
        List<Morph> wanted = to.morphs().in(variation);
        List<Edit> edits = new ArrayList<>(Assignments.removeMorphs(
                from,
                (where, morph) ->
                        where.equals(variation) && wanted.stream().noneMatch(other -> other.compareTo(morph) == 0)));
        wanted.stream()
                .filter(morph -> !from.morphs().in(variation).contains(morph))
                .forEach(morph -> edits.add(new SetMorph(morph, variation)));
        to.params()
                .filter(param -> from.has(param) && from.value(param, variation) != to.value(param, variation))
                .forEach(param -> edits.add(new SetParam(param, to.value(param, variation), variation)));
        return edits;
    }

    /** The small edits, whether or not they are allowed. */
    static List<Edit> steps(Patch from, Patch to) {
        List<Edit> edits = new ArrayList<>();
        Map<Area, Set<Integer>> gone = new EnumMap<>(Area.class);
        Area.ALL.forEach(area -> gone.put(area, gone(from.area(area), to.area(area))));
        Predicate<ParamRef> stays =
                param -> !gone.getOrDefault(param.area(), Set.of()).contains(param.module());
        Predicate<KnobAssignment> sameKnob = knob -> stays.test(knob.param())
                && from.knobs().contains(knob)
                && to.knobs().contains(knob);
        Predicate<Controller> sameController = each -> stays.test(each.param())
                && from.controllers().contains(each)
                && to.controllers().contains(each);

        from.knobs().stream().filter(sameKnob.negate()).forEach(knob -> edits.add(new FreeKnob(knob.knob())));
        from.controllers().stream()
                .filter(sameController.negate())
                .forEach(each -> edits.add(new FreeController(each.cc())));
        edits.addAll(Assignments.removeMorphs(
                from,
                (variation, morph) -> !stays.test(morph.param())
                        || (variation.index() < Variation.IN_FILES
                                && to.morphs().in(variation).stream()
                                        .noneMatch(other -> other.compareTo(morph) == 0))));
        Area.ALL.forEach(area -> area(edits, area, from.area(area), to.area(area), gone.getOrDefault(area, Set.of())));
        for (Variation variation : Variation.first(Variation.IN_FILES)) {
            to.morphs().in(variation).stream()
                    .filter(morph -> !stays.test(morph.param())
                            || !from.morphs().in(variation).contains(morph))
                    .forEach(morph -> edits.add(new SetMorph(morph, variation)));
        }
        to.knobs().stream().filter(sameKnob.negate()).forEach(knob -> edits.add(new AssignKnob(knob)));
        to.controllers().stream()
                .filter(sameController.negate())
                .forEach(each -> edits.add(new AssignController(each)));
        whole(edits, from, to);
        return edits;
    }

    private static void whole(List<Edit> edits, Patch from, Patch to) {
        if (!from.name().equals(to.name())) {
            edits.add(new Rename(to.name()));
        }
        if (!from.notes().equals(to.notes())) {
            edits.add(new SetNotes(to.notes()));
        }
        Variation selected = to.description().variation();
        if (!from.description().variation().equals(selected)) {
            edits.add(new SelectVariation(selected));
        }
        if (!from.description()
                .withVariation(selected)
                .withoutJunk()
                .equals(to.description().withoutJunk())) {
            edits.add(new SetDescription(to.description()));
        }
    }

    /** The modules that are not in the other area, or are of another type there. */
    private static Set<Integer> gone(PatchArea from, PatchArea to) {
        return from.modules().stream()
                .filter(module -> to.module(module.index())
                        .filter(other -> other.typeId() == module.typeId())
                        .isEmpty())
                .map(PatchModule::index)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void area(List<Edit> edits, Area area, PatchArea from, PatchArea to, Set<Integer> gone) {
        edits.addAll(cablesRemoved(area, from, to, gone));
        gone.forEach(module -> edits.add(new DeleteModule(area, module)));
        List<Edit> changes = new ArrayList<>();
        for (PatchModule module : to.modulesByIndex()) {
            Optional<PatchModule> old = from.module(module.index()).filter(kept -> !gone.contains(kept.index()));
            if (old.isEmpty()) {
                edits.add(
                        new AddModule(area, module.completed(Variation.IN_FILES).withoutJunk()));
            } else if (!old.get().equals(module)) {
                module(changes, area, old.get().completed(Variation.IN_FILES), module.completed(Variation.IN_FILES));
            }
        }
        PatchArea kept = from.withCables(
                from.cables().stream().filter(cable -> !touches(cable, gone)).toList());
        edits.addAll(cablesAdded(area, kept, to));
        edits.addAll(changes);
        Map<List<Jack>, Cable> old = byEnds(kept);
        Map<List<Jack>, Cable> wanted = byEnds(to);
        to.cables().stream()
                // A file may hold one cable twice, and then the first counts.
                .filter(cable -> old.getOrDefault(ends(cable), cable).color() != cable.color()
                        && cable.equals(wanted.get(ends(cable))))
                .forEach(cable -> edits.add(new RecolorCable(area, cable)));
    }

    static List<Edit> cablesRemoved(Area area, PatchArea from, PatchArea to, Set<Integer> gone) {
        Map<List<Jack>, Cable> wanted = byEnds(to);
        return from.cables().stream()
                .filter(cable -> touches(cable, gone) || !wanted.containsKey(ends(cable)))
                .<Edit>map(cable -> new DeleteCable(area, cable.from(), cable.to()))
                .toList();
    }

    static List<Edit> cablesAdded(Area area, PatchArea from, PatchArea to) {
        Map<List<Jack>, Cable> present = byEnds(from);
        return to.cables().stream()
                .filter(cable -> !present.containsKey(ends(cable)))
                .<Edit>map(cable -> new AddCable(area, cable))
                .toList();
    }

    private static Map<List<Jack>, Cable> byEnds(PatchArea area) {
        return area.cables().stream().collect(Collectors.toMap(Diff::ends, cable -> cable, (first, twin) -> first));
    }

    private static List<Jack> ends(Cable cable) {
        return List.of(cable.from(), cable.to());
    }

    private static boolean touches(Cable cable, Set<Integer> modules) {
        return modules.contains(cable.from().module())
                || modules.contains(cable.to().module());
    }

    private static void module(List<Edit> edits, Area area, PatchModule from, PatchModule to) {
        int index = to.index();
        if (from.column() != to.column() || from.row() != to.row()) {
            edits.add(new MoveModule(area, index, to.column(), to.row()));
        }
        if (!from.name().equals(to.name())) {
            edits.add(new RenameModule(area, index, to.name()));
        }
        if (from.color() != to.color()) {
            edits.add(new ColorModule(area, index, to.color()));
        }
        if (from.uprated() != to.uprated()) {
            edits.add(new SetUprate(area, index, to.uprated()));
        }
        if (from.locked() != to.locked()) {
            edits.add(new SetLocked(area, index, to.locked()));
        }
        if (!from.labels().equals(to.labels())) {
            edits.add(new SetLabels(area, index, to.labels()));
        }
        for (int mode = 0; mode < to.modes().size(); mode++) {
            if (from.mode(mode) != to.mode(mode)) {
                edits.add(new SetMode(area, index, mode, to.mode(mode)));
            }
        }
        for (int param = 0; param < to.paramCount(); param++) {
            for (Variation variation : Variation.first(Variation.IN_FILES)) {
                if (from.value(param, variation) != to.value(param, variation)) {
                    edits.add(new SetParam(new ParamRef(area, index, param), to.value(param, variation), variation));
                }
            }
        }
    }
}
