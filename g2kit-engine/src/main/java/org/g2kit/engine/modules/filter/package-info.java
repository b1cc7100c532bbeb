/** Filters and equalizers. */
@Internal
@NullMarked
package org.g2kit.engine.modules.filter;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
