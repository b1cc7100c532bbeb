package org.g2kit.editor.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;

/** Remembers when each module was deleted or replaced, because the next module that is added gets its index. */
public final class RemovedModules {
    /** The place of a module in its patch. */
    public record ModuleId(Area area, int index) {}

    private record InSlot(Slot slot, ModuleId module) {}

    private final Map<InSlot, Integer> removedAt = new HashMap<>();
    private int count;

    public int count() {
        return count;
    }

    /** Whether the module has gone since {@link #count} was {@code seen}. */
    public boolean wasRemovedSince(int seen, Slot slot, ModuleId module) {
        return removedAt.getOrDefault(new InSlot(slot, module), 0) > seen;
    }

    /** Takes note of a change, and returns the modules that it has removed. */
    List<ModuleId> follow(Slot slot, Patch before, Patch after) {
        List<ModuleId> removed = new ArrayList<>();
        for (Area area : Area.PATCHABLE) {
            Map<Integer, Integer> types = after.area(area).modules().stream()
                    .collect(Collectors.toMap(PatchModule::index, PatchModule::typeId, (one, twin) -> one));
            before.area(area).modules().stream()
                    .filter(module -> types.getOrDefault(module.index(), -1) != module.typeId())
                    .forEach(module -> removed.add(new ModuleId(area, module.index())));
        }
        removed.forEach(module -> removedAt.put(new InSlot(slot, module), ++count));
        return removed;
    }
}
