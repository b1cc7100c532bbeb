package org.g2kit.client;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;

/** The modules and cables of a patch, which neither the panel nor the patch itself can change. */
record Wiring(Set<List<Object>> modules, Set<List<Object>> cables) {
    static boolean isSame(Patch one, Patch other) {
        return of(one).equals(of(other));
    }

    private static Wiring of(Patch patch) {
        Wiring wiring = new Wiring(new HashSet<>(), new HashSet<>());
        for (Area area : Area.PATCHABLE) {
            patch.area(area)
                    .modules()
                    .forEach(module -> wiring.modules.add(List.of(area, module.index(), module.typeId())));
            patch.area(area)
                    .cables()
                    .forEach(cable -> wiring.cables.add(List.of(area, Set.copyOf(List.of(cable.from(), cable.to())))));
        }
        return wiring;
    }
}
