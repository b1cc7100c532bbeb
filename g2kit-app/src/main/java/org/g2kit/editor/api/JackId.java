package org.g2kit.editor.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.g2kit.model.Jack;

/**
 * A jack. It is written as an array, since a patch has hundreds.
 *
 * @param side 1 for an output, and 0 for an input
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record JackId(int module, int side, int number) {
    public JackId {
        Ranges.check("side", side, 0, 1);
    }

    public static JackId of(Jack jack) {
        return new JackId(jack.module(), jack.isOutput() ? 1 : 0, jack.number());
    }

    public Jack toJack() {
        return new Jack(module, side == 1, number);
    }
}
