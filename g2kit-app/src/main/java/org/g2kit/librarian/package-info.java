/** Replaces and clears with a way back. Every front end overwrites the user's things through this package alone. */
@NullMarked
package org.g2kit.librarian;

import org.jspecify.annotations.NullMarked;
