package org.g2kit.editor.api;

import java.util.List;

/**
 * A box of the Mutator that holds a sound.
 *
 * @param points a few numbers from 0 to 127, from which its squiggle is drawn
 * @param tweaked whether it has changes by hand that no variation has
 */
public record BoxView(BoxId box, List<Integer> points, boolean tweaked) {}
