/** Random values and patterns. */
@Internal
@NullMarked
package org.g2kit.engine.modules.rnd;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
