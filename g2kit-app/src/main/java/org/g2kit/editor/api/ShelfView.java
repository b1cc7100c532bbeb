package org.g2kit.editor.api;

import java.util.List;

/** One level of the library: its folders or categories, and then its patches. */
public record ShelfView(List<ShelfGroupView> groups, List<FoundView> found) {
    /** {@code key} is the step of a path that leads into it. */
    public record ShelfGroupView(String key, String name, int count) {}
}
