package org.g2kit.editor.api;

/** A row of the library. {@code error} says why it cannot be read, or is empty. */
public record FoundView(
        long id, String name, boolean performance, boolean dx7, String category, String place, String error) {}
