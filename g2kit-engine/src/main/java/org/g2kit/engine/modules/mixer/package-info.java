/** Mixers, panners and faders. */
@Internal
@NullMarked
package org.g2kit.engine.modules.mixer;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
