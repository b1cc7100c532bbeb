package org.g2kit.editor.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value, with all that is assigned to its param.
 *
 * @param other the text in the variation that is being compared, where that differs
 */
public record ValueView(
        int value,
        String text,
        @Nullable List<String> labels,
        @Nullable String other,
        @Nullable List<MorphRange> morphs,
        @Nullable Integer knob,
        @Nullable Integer globalKnob,
        @Nullable Integer cc) {

    /**
     * How far one group moves the param.
     *
     * @param text from where to where, in the param's units. Only a range that the page previews has none
     */
    public record MorphRange(int group, int range, @Nullable String text) {}

    public static ValueView of(int value, String text, @Nullable Integer cc) {
        return new ValueView(value, text, null, null, null, null, null, cc);
    }
}
