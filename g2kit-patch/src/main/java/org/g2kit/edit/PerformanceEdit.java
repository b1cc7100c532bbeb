package org.g2kit.edit;

import java.util.List;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;

/** One change to a performance. */
public sealed interface PerformanceEdit {
    int MIN_TEMPO = 30;
    int MAX_TEMPO = 240;

    /** Changes one slot's patch. {@link Edits#inSlot} makes these, and minds the global knobs. */
    record InSlot(Slot slot, List<Edit> edits) implements PerformanceEdit {
        public InSlot {
            edits = List.copyOf(edits);
        }
    }

    record SetSettings(PerformanceSettings settings) implements PerformanceEdit {}

    record RenamePerformance(String name) implements PerformanceEdit {}

    record AssignGlobalKnob(GlobalKnob knob) implements PerformanceEdit {}

    record FreeGlobalKnob(Knob knob) implements PerformanceEdit {}
}
