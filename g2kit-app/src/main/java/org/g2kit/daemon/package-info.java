/** The contract of {@code g2-cli}: JSON lines for front ends, and the same commands for the shell. */
@NullMarked
package org.g2kit.daemon;

import org.jspecify.annotations.NullMarked;
