package org.g2kit.editor.api;

/** A long job that is under way. Its {@code total} is 0 until it is known. */
public record TaskView(int id, String what, int done, int total, boolean cancellable) {}
