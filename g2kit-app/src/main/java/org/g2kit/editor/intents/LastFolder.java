package org.g2kit.editor.intents;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The folder in which the file picker starts. */
final class LastFolder {
    private volatile Path folder = Path.of("").toAbsolutePath();

    Path get() {
        return folder;
    }

    void follow(@Nullable Path file) {
        folder = Objects.requireNonNullElse(file == null ? null : file.getParent(), folder);
    }
}
