/** Sound as it happens: sound cards and MIDI keyboards, wired to the engine and the virtual G2. Start at {@code Player}. */
@NullMarked
package org.g2kit.audio.live;

import org.jspecify.annotations.NullMarked;
