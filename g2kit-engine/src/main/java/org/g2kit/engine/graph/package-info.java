/** What the graph on a module's panel shows, found by running that module's code by itself. */
@Internal
@NullMarked
package org.g2kit.engine.graph;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
