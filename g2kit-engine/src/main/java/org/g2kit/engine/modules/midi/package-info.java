/** Modules that send or receive MIDI messages, by which a patch can play itself and the other slots. */
@Internal
@NullMarked
package org.g2kit.engine.modules.midi;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
