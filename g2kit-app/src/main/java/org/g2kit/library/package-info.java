/** The index of the user's patch folders. It reads them and never changes them. */
@NullMarked
package org.g2kit.library;

import org.jspecify.annotations.NullMarked;
