package org.g2kit.editor.api;

import org.g2kit.catalog.ParamType;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/**
 * A knob of the parameter pages, with all that it takes to draw it, because a global one may be in a slot that is not
 * on show.
 *
 * @param owner the name of its module
 * @param dial none for a knob that shows an LED, or whose param is missing
 */
public record KnobView(
        int knob,
        Slot slot,
        ParamRef param,
        String title,
        String owner,
        @Nullable DialView dial,
        @Nullable ButtonView button) {
    /** What the button under the knob switches. */
    public record ButtonView(ParamRef param, String title, DialView dial) {}

    public record DialView(String name, ParamType.Control control, int max, ValueView value) {}
}
