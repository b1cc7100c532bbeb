/** Delays, by time and by clock. */
@Internal
@NullMarked
package org.g2kit.engine.modules.delay;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
