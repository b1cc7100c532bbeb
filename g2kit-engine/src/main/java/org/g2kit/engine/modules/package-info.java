/** The laws of the modules, with a package for each page of the catalogue. */
@Internal
@NullMarked
package org.g2kit.engine.modules;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
