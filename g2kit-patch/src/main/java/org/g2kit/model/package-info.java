/**
 * Patches and performances as immutable values.
 *
 * <p>They hold whatever a file can hold, so constructors do not refuse what the synth would: a patch with a cable to
 * nowhere still opens and is saved unchanged. Text is held a byte to a character, as in ISO-8859-1.
 */
@NullMarked
package org.g2kit.model;

import org.jspecify.annotations.NullMarked;
