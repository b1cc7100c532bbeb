/**
 * The sections that files and USB messages are made of, each with its layout for reading and writing. Public for
 * g2kit's own modules; not part of the API.
 */
@NullMarked
package org.g2kit.format.section;

import org.jspecify.annotations.NullMarked;
