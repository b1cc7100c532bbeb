/** What the program's faces share. Like all of this module, it is no API: its classes change between releases. */
@NullMarked
package org.g2kit.support;

import org.jspecify.annotations.NullMarked;
