/** Bit fields and the checksum, shared by files and USB. Public for g2kit's own modules; not part of the API. Internal: it may change in any release. */
@NullMarked
package org.g2kit.format.bits;

import org.jspecify.annotations.NullMarked;
