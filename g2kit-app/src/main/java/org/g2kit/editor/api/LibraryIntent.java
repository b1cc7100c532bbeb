package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Slot;

/** The user's patch folders. */
public sealed interface LibraryIntent extends Intent {

    /** Only {@link #MATCHING} heeds the query. */
    enum LibraryFilter {
        MATCHING,
        DUPLICATES,
        DAMAGED
    }

    record SearchLibrary(String query, LibraryFilter filter) implements LibraryIntent, Answered<List<FoundView>> {}

    record RescanLibrary() implements LibraryIntent, Answered<LibraryView> {}

    record AddLibraryFolder(String path) implements LibraryIntent, Answered<LibraryView> {}

    record RemoveLibraryFolder(String path) implements LibraryIntent, Answered<LibraryView> {}

    /** Takes the place too, because ids are given out again after a rescan. */
    record OpenFound(Slot slot, long id, String place) implements LibraryIntent {}
}
