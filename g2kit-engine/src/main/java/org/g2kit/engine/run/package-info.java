/** Plays compiled patches: keys and voices, morphs, the clock, the channels, and the queue of messages. */
@Internal
@NullMarked
package org.g2kit.engine.run;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
