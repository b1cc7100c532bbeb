/** Small signal-processing parts that have nothing of the G2 in them. */
@Internal
@NullMarked
package org.g2kit.engine.dsp;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
