/** Oscillators and other sources of sound. */
@Internal
@NullMarked
package org.g2kit.engine.modules.osc;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
