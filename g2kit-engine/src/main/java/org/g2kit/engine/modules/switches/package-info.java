/** Switches and multiplexers. None of them fades when it switches. */
@Internal
@NullMarked
package org.g2kit.engine.modules.switches;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
