/** What the code of a module sees: its jacks and params, its voice, and the slot around it. */
@Internal
@NullMarked
package org.g2kit.engine.unit;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
