/** The server, its guards, and the tabs that are connected. */
@NullMarked
package org.g2kit.editor.http;

import org.jspecify.annotations.NullMarked;
