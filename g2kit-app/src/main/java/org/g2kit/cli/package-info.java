/** The {@code g2} command. Its classes only parse arguments and print. */
@NullMarked
package org.g2kit.cli;

import org.jspecify.annotations.NullMarked;
