/** What a G2 has in the way of modules, and how their raw values read. Start at {@link org.g2kit.catalog.Catalog}. */
@NullMarked
package org.g2kit.catalog;

import org.jspecify.annotations.NullMarked;
