/** The editor's sound: which engine runs, what is heard, and what the tabs are shown of it. */
@NullMarked
package org.g2kit.editor.sound;

import org.jspecify.annotations.NullMarked;
