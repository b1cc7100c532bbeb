package org.g2kit.editor.api;

import java.util.List;

/**
 * One look at a signal.
 *
 * @param source the output that it comes from
 * @param reading its level in words, or why there is nothing to see
 * @param pitch empty unless it repeats
 * @param span the width of the picture, and {@code range} the level at its top edge, in words
 * @param lows for each column, in hundredths of the range; empty if there is nothing to see
 * @param spectrum for each band from 20 Hz to 20 kHz, in hundredths of the picture's height
 */
public record ScopeView(
        int id,
        String source,
        String reading,
        String pitch,
        String span,
        String range,
        List<Integer> lows,
        List<Integer> highs,
        List<Integer> spectrum) {
    public static final int MOST_PINNED = 4;
}
