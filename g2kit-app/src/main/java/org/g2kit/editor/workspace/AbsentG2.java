package org.g2kit.editor.workspace;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** What the real G2 held when the editor left it or lost it, for when it is back. */
final class AbsentG2 {
    private @Nullable OpenDocuments whenLeft;

    /** What it was about to hold, if it was lost during an edit. */
    private @Nullable Performance pendingWhenLost;

    void left(OpenDocuments documents) {
        whenLeft = documents;
    }

    void lost(@Nullable Performance pending) {
        pendingWhenLost = pending;
    }

    /** The origins of the patches that have stayed on it, and with those their unsaved changes. They are given out once. */
    Map<Address, Origin> takeOrigins(Performance found) {
        Map<Address, Origin> origins = new EnumMap<>(Address.class);
        for (Slot slot : Slot.ALL) {
            if (whenLeft != null
                    && ContentComparison.same(whenLeft.performance().patch(slot), found.patch(slot))) {
                origins.put(Address.of(slot), whenLeft.origin(Address.of(slot)));
            }
        }
        whenLeft = null;
        return origins;
    }

    /** An upload frees the global knobs of its slot. If the link was lost just then, these edits assign them again. */
    List<PerformanceEdit> takeMissingGlobalKnobs(Performance found) {
        Performance wanted = pendingWhenLost;
        pendingWhenLost = null;
        if (wanted == null) {
            return List.of();
        }
        return wanted.globalKnobs().stream()
                .filter(knob -> ContentComparison.same(wanted.patch(knob.slot()), found.patch(knob.slot()))
                        && found.globalKnobs().stream()
                                .noneMatch(other -> other.knob().equals(knob.knob())))
                .<PerformanceEdit>map(PerformanceEdit.AssignGlobalKnob::new)
                .toList();
    }
}
