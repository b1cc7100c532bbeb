package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Kind;
import org.jspecify.annotations.Nullable;

/** What has been replaced or cleared, newest first, with a sentence on each thing that is wrong with the history. */
public record HistoryView(List<KeptView> entries, List<String> problems) {
    /**
     * One entry.
     *
     * @param time in milliseconds since 1970
     * @param kind none for what is neither a patch nor a performance
     * @param hasSite whether it is known where it would go back to
     */
    public record KeptView(
            int number,
            long time,
            String fate,
            String name,
            String where,
            @Nullable Kind kind,
            boolean hasSite) {}
}
