/** The records that cross the page's socket. The page's TypeScript types are generated from them. */
@NullMarked
package org.g2kit.editor.api;

import org.jspecify.annotations.NullMarked;
