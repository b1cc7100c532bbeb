/** A simulated G2 that speaks the USB protocol. It makes no sound and reports no DSP load. */
@NullMarked
package org.g2kit.virtual;

import org.jspecify.annotations.NullMarked;
