/** The reading and writing behind {@link org.g2kit.format.JsonFiles}. */
@Internal
@NullMarked
package org.g2kit.format.json;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
