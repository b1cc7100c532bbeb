package org.g2kit.editor.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import org.g2kit.model.Area;
import org.g2kit.model.Slot;

/** All single LEDs of a slot, or all its meters and groups of LEDs. */
public record LightsView(Slot slot, List<LightView> lights) {
    /**
     * One light. It is written as an array, since lights change many times a second.
     *
     * @param value the level of a meter, or else a bit for each LED that is lit
     */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record LightView(Area area, int module, int number, int value, boolean clips) {}
}
