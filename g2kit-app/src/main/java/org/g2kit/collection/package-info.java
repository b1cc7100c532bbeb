/** Reads patches from where people keep them: folders, links, zip archives, dumps and standard input. */
@NullMarked
package org.g2kit.collection;

import org.jspecify.annotations.NullMarked;
