package org.g2kit.editor;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.g2kit.protocol.Address;

/**
 * Unsaved work that the synth no longer holds, until the user has chosen a side.
 *
 * @param parts which parts of {@code mine} are at stake
 * @param steps the undo history that goes with them
 */
record Conflict(String why, Work mine, Set<Address> parts, List<History.Step> steps) {
    Work over(Work current) {
        Work result = current;
        for (Address part : parts) {
            result = result.withPartOf(mine, part);
        }
        return result;
    }

    /** Where both have a claim, the earlier one is the user's. */
    Conflict and(Conflict later) {
        Set<Address> all = EnumSet.copyOf(parts);
        all.addAll(later.parts);
        return new Conflict(later.why, over(later.mine), all, steps);
    }
}
