package org.g2kit.daemon;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;

/** The edits of one command or one {@code seq}, with the patch that they give so far. */
final class Batch {
    private final Performance performance;
    private final Slot slot;
    private final List<Edit> edits = new ArrayList<>();
    private final List<PerformanceEdit> globalEdits = new ArrayList<>();
    private Patch patch;

    Batch(Performance performance, Slot slot) {
        this.performance = performance;
        this.slot = slot;
        patch = performance.patch(slot);
    }

    Patch patch() {
        return patch;
    }

    void add(Edit edit) {
        patch = Edits.step(patch, edit);
        edits.add(edit);
    }

    void addAll(List<Edit> more) {
        more.forEach(this::add);
    }

    void addGlobal(PerformanceEdit edit) {
        globalEdits.add(edit);
    }

    List<PerformanceEdit> finish() {
        return Stream.concat(Edits.inSlot(performance, slot, edits).stream(), globalEdits.stream())
                .toList();
    }
}
