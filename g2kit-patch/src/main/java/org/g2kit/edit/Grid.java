package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.model.Area;
import org.g2kit.model.PatchModule;

/** Makes room on the grid. */
final class Grid {
    private Grid() {}

    /**
     * Makes room for modules that stay as they lie to each other. If their top edge lands inside a module that starts
     * higher, they all go below that one. Whatever else is in their way is pushed down.
     *
     * @return every module of the columns concerned, at its final place
     */
    static List<PatchModule> arrange(List<PatchModule> others, List<PatchModule> placed) {
        List<PatchModule> landed = landed(others, placed);
        List<PatchModule> arranged = new ArrayList<>(landed);
        for (int column :
                placed.stream().mapToInt(PatchModule::column).distinct().toArray()) {
            // Modules that already overlapped in the file are left as they lie, unless they are pushed.
            int disturbedTo = 0;
            for (PatchModule other : downwards(others, column)) {
                PatchModule pushed = other.at(column, Math.max(other.row(), disturbedTo));
                for (PatchModule newcomer : downwards(landed, column)) {
                    pushed = overlap(pushed, newcomer) ? pushed.at(column, bottom(newcomer)) : pushed;
                }
                disturbedTo = pushed.row() == other.row() ? disturbedTo : bottom(pushed);
                arranged.add(pushed);
            }
        }
        EditException.require(
                arranged.stream().allMatch(module -> module.row() <= PatchModule.MAX_POSITION),
                "There is no room left at the bottom of that column. Use another one.");
        return arranged;
    }

    private static List<PatchModule> landed(List<PatchModule> others, List<PatchModule> placed) {
        int top = placed.stream().mapToInt(PatchModule::row).min().orElse(0);
        int below = others.stream()
                .filter(other -> other.row() < top && placed.stream().anyMatch(module -> overlap(module, other)))
                .mapToInt(Grid::bottom)
                .max()
                .orElse(top);
        return below == top
                ? placed
                : landed(
                        others,
                        placed.stream()
                                .map(module -> module.at(module.column(), module.row() + below - top))
                                .toList());
    }

    private static List<PatchModule> downwards(List<PatchModule> modules, int column) {
        return modules.stream()
                .filter(module -> module.column() == column)
                .sorted(Comparator.comparingInt(PatchModule::row))
                .toList();
    }

    private static boolean overlap(PatchModule one, PatchModule other) {
        return one.column() == other.column() && one.row() < bottom(other) && other.row() < bottom(one);
    }

    private static int bottom(PatchModule module) {
        return module.row() + module.height();
    }

    /** Moves those of these modules that the patch has at another place. */
    static void move(Draft draft, Area area, List<PatchModule> arranged) {
        for (PatchModule module : arranged) {
            draft.patch()
                    .module(area, module.index())
                    .filter(old -> old.column() != module.column() || old.row() != module.row())
                    .ifPresent(old -> draft.add(new MoveModule(area, module.index(), module.column(), module.row())));
        }
    }
}
