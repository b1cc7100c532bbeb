/** Patch and performance files. Start at {@link org.g2kit.format.G2Files}. */
@NullMarked
package org.g2kit.format;

import org.jspecify.annotations.NullMarked;
