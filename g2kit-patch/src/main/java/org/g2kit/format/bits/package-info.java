/** Bit fields and the checksum, shared by files and USB. */
@Internal
@NullMarked
package org.g2kit.format.bits;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
