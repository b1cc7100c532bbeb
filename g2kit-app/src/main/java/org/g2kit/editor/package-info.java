/**
 * The editor's server. One thread, the {@code Desk}, carries out the intents of all tabs on a {@code Workspace}, and
 * sends each tab the parts of the view that changed.
 */
@NullMarked
package org.g2kit.editor;

import org.jspecify.annotations.NullMarked;
