/** Measures the signal on a cable: its trace, its spectrum and its pitch. */
@NullMarked
package org.g2kit.audio.scope;

import org.jspecify.annotations.NullMarked;
