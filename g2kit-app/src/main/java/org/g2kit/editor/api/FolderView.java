package org.g2kit.editor.api;

import java.util.List;

/** What the file picker shows. */
public record FolderView(
        String path,
        boolean exists,
        String separator,
        String home,
        List<String> folders,
        List<String> files,
        List<String> wavFiles,
        List<String> bankLists) {}
