package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.Label;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;

/** Gestures on modules. */
public final class Modules {
    private Modules() {}

    /** Adds a module with the lowest free index and a name such as {@code OscB2}, pushing others down. */
    public static List<Edit> add(Patch patch, Area area, ModuleType type, int column, int row) {
        return add(patch, area, type, column, row, 0);
    }

    /** As {@link #add(Patch, Area, ModuleType, int, int)}, in a colour. */
    public static List<Edit> add(Patch patch, Area area, ModuleType type, int column, int row, int color) {
        PatchModule module =
                PatchModule.of(type, 1, freeName(patch.area(area), type), 0, 0).withColor(color);
        return Fragment.of(module).paste(patch, area, column, row);
    }

    static String freeName(PatchArea area, ModuleType type) {
        Set<String> taken = area.modules().stream().map(PatchModule::name).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> type.name() + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** The indexes that the next modules added to an area get. */
    static List<Integer> freeIndexes(PatchArea area, int count) {
        List<Integer> free = IntStream.rangeClosed(1, PatchModule.MAX_INDEX)
                .filter(index -> area.module(index).isEmpty())
                .limit(count)
                .boxed()
                .toList();
        EditException.require(free.size() == count, "An area holds at most 127 modules. Delete some first.");
        return free;
    }

    /** Deletes modules with all that refers to them. A chain that only passed through one of them is joined again. */
    public static List<Edit> delete(Patch patch, Area area, Collection<Integer> modules) {
        Draft draft = new Draft(patch);
        List<Integer> going =
                modules.stream().distinct().sorted(Comparator.reverseOrder()).toList();
        going.forEach(module -> draft.addAll(Assignments.release(draft.patch(), area, module)));
        List<Jack> jacks = patch.area(area).cables().stream()
                .flatMap(cable -> Stream.of(cable.from(), cable.to()))
                .filter(jack -> going.contains(jack.module()))
                .distinct()
                .toList();
        Draft rewired = new Draft(draft.patch());
        jacks.stream().filter(Jack::isOutput).forEach(jack -> Cables.unplugAll(rewired, area, jack));
        jacks.stream().filter(jack -> !jack.isOutput()).forEach(jack -> Cables.bypass(rewired, area, jack));
        // Bypassing jack by jack makes cables that the next jack removes again, so only the outcome is sent.
        draft.addAll(Diff.cablesRemoved(area, patch.area(area), rewired.patch().area(area), Set.of()));
        going.forEach(module -> draft.add(new DeleteModule(area, module)));
        draft.addAll(
                Diff.cablesAdded(area, draft.patch().area(area), rewired.patch().area(area)));
        return draft.withSignals(area);
    }

    /** Moves modules together, no further than the grid's edges, pushing others down. */
    public static List<Edit> move(Patch patch, Area area, Collection<Integer> modules, int columns, int rows) {
        List<PatchModule> moving = modules.stream()
                .distinct()
                .map(index -> EditRules.placed(patch, area, index))
                .toList();
        if (moving.isEmpty()) {
            return List.of();
        }
        int across =
                within(columns, moving.stream().mapToInt(PatchModule::column).summaryStatistics());
        int down = within(rows, moving.stream().mapToInt(PatchModule::row).summaryStatistics());
        List<PatchModule> others = patch.area(area).modules().stream()
                .filter(module -> !modules.contains(module.index()))
                .toList();
        Draft draft = new Draft(patch);
        Grid.move(
                draft,
                area,
                Grid.arrange(
                        others,
                        moving.stream()
                                .map(module -> module.at(module.column() + across, module.row() + down))
                                .toList()));
        return draft.edits();
    }

    static int within(int distance, IntSummaryStatistics places) {
        return Math.max(-places.getMin(), Math.min(distance, PatchModule.MAX_POSITION - places.getMax()));
    }

    /** Sets the first labels of one param, and keeps all others of the module. */
    public static List<Edit> label(Patch patch, ParamRef param, List<String> texts) {
        PatchModule module = EditRules.owner(patch, param).completed(1);
        List<String> labels = new ArrayList<>(module.paramType(param.param())
                .map(type -> module.labelsOf(param.param()))
                .orElse(List.of()));
        EditException.require(!texts.isEmpty(), "No label was given.");
        EditException.require(
                texts.size() <= labels.size(),
                Words.param(patch, param) + " has " + Words.count(labels.size(), "label") + ", not " + texts.size()
                        + ".");
        for (int i = 0; i < texts.size(); i++) {
            labels.set(i, texts.get(i));
        }
        List<Label> whole = module.labels().stream()
                .map(old -> old instanceof Label.Text text && text.param() == param.param()
                        ? new Label.Text(param.param(), labels)
                        : old)
                .toList();
        return new Draft(patch)
                .add(new SetLabels(param.area(), param.module(), whole))
                .edits();
    }

    /** Puts a module of another type in a module's place, keeping the cables, values and assignments that fit. */
    public static List<Edit> replace(Patch patch, Area area, int module, ModuleType type) {
        PatchModule old = EditRules.placed(patch, area, module);
        return new Replacement(patch, area, old, type, Counterparts.byName(patch.area(area), old, type))
                .edits(old.name().matches(Pattern.quote(old.typeName()) + "\\d*"));
    }

    /** Deletes the modules that have no cable. Those that work without one, such as name bars, stay. */
    public static List<Edit> deleteUnused(Patch patch, Area area) {
        return delete(
                patch,
                area,
                patch.area(area).modules().stream()
                        .filter(module -> module.type()
                                .filter(type -> !type.inputs().isEmpty()
                                        || !type.outputs().isEmpty())
                                .filter(type -> !type.page().equals("MIDI")
                                        || type.inputs().isEmpty())
                                .isPresent())
                        .map(PatchModule::index)
                        .filter(index -> patch.area(area).cables().stream().noneMatch(cable -> cable.touches(index)))
                        .toList());
    }
}
