/** A simulated G2 that speaks the USB protocol. By itself it makes no sound, and it reports no DSP load. */
@NullMarked
package org.g2kit.virtual;

import org.jspecify.annotations.NullMarked;
