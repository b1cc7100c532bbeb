/** Choosing a synth, and the one that is attached. */
@NullMarked
package org.g2kit.editor.synth;

import org.jspecify.annotations.NullMarked;
