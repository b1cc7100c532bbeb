/** The editor's one thread, the threads that keep slow work off it, and long tasks with their progress. */
@NullMarked
package org.g2kit.editor.loop;

import org.jspecify.annotations.NullMarked;
