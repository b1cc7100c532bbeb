/** Sound in files: songs and recordings that go into the engine, and the WAV files that come out. */
@NullMarked
package org.g2kit.audio;

import org.jspecify.annotations.NullMarked;
