package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Area;
import org.g2kit.model.CableColor;

/** Making, moving, colouring and removing cables, as {@link org.g2kit.edit.Cables} does it. */
public sealed interface CableIntent extends Intent {
    /** One that starts at a jack. */
    interface AtJack extends OnPatch {
        Area area();

        JackId jack();
    }

    /** This and {@link Reroute} ask before they take the place of an input's source. */
    record Connect(PatchId patch, Area area, JackId jack, JackId to) implements CableIntent, AtJack {}

    record Reroute(PatchId patch, Area area, JackId jack, JackId to) implements CableIntent, AtJack {}

    record PullOut(PatchId patch, Area area, JackId jack) implements CableIntent, AtJack {}

    record Disconnect(PatchId patch, Area area, JackId jack) implements CableIntent, AtJack {}

    record BreakAt(PatchId patch, Area area, JackId jack) implements CableIntent, AtJack {}

    record DeleteBranch(PatchId patch, Area area, JackId jack) implements CableIntent, AtJack {}

    record DeleteUnusedCables(PatchId patch) implements CableIntent, OnPatch {}

    record RecolorCables(PatchId patch, Area area, JackId jack, CableColor color) implements CableIntent, AtJack {}

    /** Where a new cable from a jack may end, or with {@code reroute} where its plugs may go. */
    record FindTargets(PatchId patch, Area area, JackId jack, boolean reroute)
            implements CableIntent, AtJack, Answered<Targets> {}

    /** At those that are {@code fed}, an input would have to give up its source. */
    record Targets(List<JackId> free, List<JackId> fed) {}
}
