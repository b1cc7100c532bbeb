/** Bit fields and the checksum, shared by files and USB. Public for g2kit's own modules; not part of the API. */
@NullMarked
package org.g2kit.format.bits;

import org.jspecify.annotations.NullMarked;
