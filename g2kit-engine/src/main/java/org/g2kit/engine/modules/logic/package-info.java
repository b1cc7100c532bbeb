/** Gates, timers, counters and converters for logic signals. */
@Internal
@NullMarked
package org.g2kit.engine.modules.logic;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
