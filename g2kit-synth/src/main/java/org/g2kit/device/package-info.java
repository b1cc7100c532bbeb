/** Values that describe a synth: what it is, its settings, its memory, its load and its lights. */
@NullMarked
package org.g2kit.device;

import org.jspecify.annotations.NullMarked;
