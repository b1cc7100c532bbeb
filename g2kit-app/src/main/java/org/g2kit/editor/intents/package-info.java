/** A class of handlers for each family of intents, and the dispatcher that finds them. */
@NullMarked
package org.g2kit.editor.intents;

import org.jspecify.annotations.NullMarked;
