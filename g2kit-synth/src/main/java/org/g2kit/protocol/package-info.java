/** The G2's USB messages as records, and their bytes. Nothing here does any input or output. */
@NullMarked
package org.g2kit.protocol;

import org.jspecify.annotations.NullMarked;
