/** Builds the G2 patch behind {@link org.g2kit.format.Dx7Voice#toPatch}. docs/dx7.md has its design. */
@Internal
@NullMarked
package org.g2kit.format.dx7;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
