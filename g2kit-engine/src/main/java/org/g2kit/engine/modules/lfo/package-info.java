/** Low-frequency oscillators, and the clock generator. */
@Internal
@NullMarked
package org.g2kit.engine.modules.lfo;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
