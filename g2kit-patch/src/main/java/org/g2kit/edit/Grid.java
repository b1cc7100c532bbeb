package org.g2kit.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.model.Area;
import org.g2kit.model.PatchModule;

/** Makes room on the grid. */
final class Grid {
    private Grid() {}

    /**
     * The moves that push other modules down from under these. A module that starts above one of them stays, and
     * the newcomer goes below it instead.
     *
     * @return every module of the columns concerned, at its final place
     */
    static List<PatchModule> arrange(List<PatchModule> others, List<PatchModule> placed) {
        List<PatchModule> arranged = new ArrayList<>();
        for (int column :
                placed.stream().mapToInt(PatchModule::column).distinct().toArray()) {
            // The sort is stable, so on one row the newcomer comes first.
            List<PatchModule> stack = Stream.concat(placed.stream(), others.stream())
                    .filter(module -> module.column() == column)
                    .sorted(Comparator.comparingInt(PatchModule::row))
                    .toList();
            int free = 0;
            int disturbedTo = 0;
            for (PatchModule module : stack) {
                boolean isNew = placed.contains(module);
                // Modules that already overlapped in the file are left as they lie.
                int row = Math.max(module.row(), isNew ? free : disturbedTo);
                EditException.require(
                        row <= PatchModule.MAX_POSITION,
                        "There is no room left at the bottom of that column. Use another one.");
                arranged.add(module.at(column, row));
                free = Math.max(free, row + module.height());
                if (isNew || row != module.row()) {
                    disturbedTo = free;
                }
            }
        }
        return arranged;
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
