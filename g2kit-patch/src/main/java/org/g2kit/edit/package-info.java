/**
 * Changing patches. An {@link org.g2kit.edit.Edit} is one small change. A gesture is a pure function from a patch to
 * the edits that do what a user means while keeping the G2's rules; they are in {@link org.g2kit.edit.Modules},
 * {@link org.g2kit.edit.Cables}, {@link org.g2kit.edit.Assignments} and {@link org.g2kit.edit.Fragment}.
 */
@NullMarked
package org.g2kit.edit;

import org.jspecify.annotations.NullMarked;
