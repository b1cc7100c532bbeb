/** Wave shapers. */
@Internal
@NullMarked
package org.g2kit.engine.modules.shaper;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
