package org.g2kit.editor.api;

import org.jspecify.annotations.Nullable;

/** The names of the steps that Undo and Redo would take. */
public record UndoView(@Nullable String undo, @Nullable String redo) {}
