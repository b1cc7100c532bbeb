/** Modules that scale, quantize, glide or detect a pitch. */
@Internal
@NullMarked
package org.g2kit.engine.modules.note;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
