/** Turns the modules and cables of an area into a program: their order, their rates and their loops. */
@Internal
@NullMarked
package org.g2kit.engine.compile;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
