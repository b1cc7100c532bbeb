package org.g2kit.editor.api;

import java.util.List;

/** A box of the Mutator that holds a sound, with a few numbers from 0 to 127 from which its squiggle is drawn. */
public record BoxView(BoxId box, List<Integer> points) {}
