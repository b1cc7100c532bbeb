/** The way to a synth at the level of bytes: USB, or a recording of it. */
@NullMarked
package org.g2kit.link;

import org.jspecify.annotations.NullMarked;
