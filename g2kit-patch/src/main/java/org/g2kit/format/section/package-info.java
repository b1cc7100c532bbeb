/**
 * The sections that files and USB messages are made of, each with its layout for reading and writing. The package is
 * exported, because the records of the protocol carry sections. Their methods that take a reader or a writer of bits
 * are of no use outside, which is why they suppress the warning {@code exports}.
 */
@Internal
@NullMarked
package org.g2kit.format.section;

import org.g2kit.model.Internal;
import org.jspecify.annotations.NullMarked;
