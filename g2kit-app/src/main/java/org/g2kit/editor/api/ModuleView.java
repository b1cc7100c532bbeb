package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Area;
import org.jspecify.annotations.Nullable;

/** A module, with its values in the selected variation. Among the patch settings, its type is its index. */
public record ModuleView(
        Area area,
        int index,
        int type,
        String name,
        int column,
        int row,
        int color,
        boolean uprated,
        boolean locked,
        List<ValueView> params,
        List<ValueView> modes,
        @Nullable GraphView graph,
        @Nullable StepperView preset,
        @Nullable NoteSpanView span) {

    /**
     * A text between a down and an up button.
     *
     * @param place where it is in its list, from 0 to {@code last}, if it is in it
     */
    public record StepperView(String text, @Nullable Integer place, int last) {}

    /** The notes at the bottom and the top of SeqNote's sliders, and the two settings that choose them. */
    public record NoteSpanView(int low, int high, StepperView zoom, StepperView octave) {}
}
