package org.g2kit.editor.workspace;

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
public record Conflict(String why, OpenDocuments mine, Set<Address> parts, List<UndoHistory.Step> steps) {
    /** The documents with the parts at stake as the user had them. */
    public OpenDocuments mineOver(OpenDocuments current) {
        OpenDocuments result = current;
        for (Address part : parts) {
            result = result.withPartOf(mine, part);
        }
        return result;
    }

    /** Joins a second conflict to this one. A part that is in both stays as it was in this one, which has the user's work. */
    Conflict joinedWith(Conflict later) {
        Set<Address> all = EnumSet.copyOf(parts);
        all.addAll(later.parts);
        return new Conflict(later.why, mineOver(later.mine), all, steps);
    }
}
