/** The steps behind {@link org.g2kit.format.Upgrade}. */
@Internal
@NullMarked
package org.g2kit.format.upgrade;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
