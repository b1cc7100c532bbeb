/** Envelopes. */
@Internal
@NullMarked
package org.g2kit.engine.modules.env;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
