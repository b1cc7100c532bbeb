package org.g2kit.editor.api;

import java.util.List;

/** The library after a scan, with a sentence on each folder that is {@code absent}. */
public record LibraryView(List<String> folders, long count, List<String> absent) {}
