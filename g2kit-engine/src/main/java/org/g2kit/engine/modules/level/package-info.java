/** Constants, and modules that scale, compare or follow a level. */
@Internal
@NullMarked
package org.g2kit.engine.modules.level;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
