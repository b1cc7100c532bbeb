/** Turns the workspace into the records that the tabs show. */
@NullMarked
package org.g2kit.editor.view;

import org.jspecify.annotations.NullMarked;
