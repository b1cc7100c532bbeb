/** The ways into and out of an area, and the two hidden modules that change a signal's rate. */
@Internal
@NullMarked
package org.g2kit.engine.modules.inout;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
