/** Patches over a MIDI cable, which needs no USB driver. The G2 cannot be edited this way. */
@NullMarked
package org.g2kit.midi;

import org.jspecify.annotations.NullMarked;
