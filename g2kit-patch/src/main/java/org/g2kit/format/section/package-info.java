/**
 * The sections that files and USB messages are made of, each with its layout for reading and writing. The package is
 * exported, because the records of the protocol carry sections.
 */
@Internal
@NullMarked
package org.g2kit.format.section;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
