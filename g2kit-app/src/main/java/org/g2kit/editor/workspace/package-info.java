/** What is being edited: open documents, undo, conflicts and recovery. */
@NullMarked
package org.g2kit.editor.workspace;

import org.jspecify.annotations.NullMarked;
