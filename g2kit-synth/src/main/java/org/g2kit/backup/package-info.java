/** The synth's memory to folders of ordinary files, and back. */
@NullMarked
package org.g2kit.backup;

import org.jspecify.annotations.NullMarked;
