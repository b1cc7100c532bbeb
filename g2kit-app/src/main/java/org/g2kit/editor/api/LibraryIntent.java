package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Slot;
import org.g2kit.support.BadInput;

/** The user's patch folders, the history, and the upkeep of building blocks. A {@code limit} is the most rows wanted. */
public sealed interface LibraryIntent extends Intent {

    /** Only {@link #MATCHING} heeds the query. */
    enum LibraryFilter {
        MATCHING,
        DUPLICATES,
        DAMAGED
    }

    enum Grouping {
        NONE,
        FOLDER,
        CATEGORY
    }

    record SearchLibrary(String query, LibraryFilter filter, int limit)
            implements LibraryIntent, Answered<List<FoundView>> {
        public SearchLibrary {
            checkLimit(limit);
        }

        public SearchLibrary(String query, LibraryFilter filter) {
            this(query, filter, 200);
        }
    }

    /** One level of folders or categories. With a query, all that matches on that level or below it. */
    record BrowseLibrary(Grouping by, List<String> path, String query, int limit)
            implements LibraryIntent, Answered<ShelfView> {
        public BrowseLibrary {
            checkLimit(limit);
        }
    }

    record RescanLibrary() implements LibraryIntent, Answered<LibraryView> {}

    record AddLibraryFolder(String path) implements LibraryIntent, Answered<LibraryView> {}

    record RemoveLibraryFolder(String path) implements LibraryIntent, Answered<LibraryView> {}

    /** Takes the place too, because ids are given out again after a rescan. */
    record OpenFound(Slot slot, long id, String place) implements LibraryIntent {}

    record OpenSource(Slot slot, SourceRef source) implements LibraryIntent {}

    /** The voices of an open DX7 file whose names have the query in them, or whose number it is. There are none if it has been closed. */
    record ListDx7Voices(long file, String query, int limit)
            implements LibraryIntent, DuringConflict, Answered<List<Dx7VoiceView>> {
        public ListDx7Voices {
            checkLimit(limit);
        }
    }

    /** For a file in base64 that may take no slot. The answer is whether it has DX7 voices, which are then listed. */
    record ListDroppedDx7(String name, String data) implements LibraryIntent, Answered<Boolean> {}

    record CloseDx7File(long file) implements LibraryIntent {}

    record ListLoaded() implements LibraryIntent, DuringConflict, Answered<List<LoadedView>> {}

    record ListHistory(String query, int limit) implements LibraryIntent, DuringConflict, Answered<HistoryView> {
        public ListHistory {
            checkLimit(limit);
        }
    }

    /** Puts entries of the history back where they were. */
    record PutBack(List<Integer> numbers) implements LibraryIntent {
        public PutBack {
            if (numbers.isEmpty()) {
                throw new BadInput("Choose what to put back.");
            }
        }
    }

    /** Is answered with the name that it got, since a file cannot have every character. */
    record RenameBlock(String name, String to) implements LibraryIntent, Answered<String> {}

    /** Is answered with its number in the history. */
    record DeleteBlock(String name) implements LibraryIntent, Answered<Integer> {}

    private static void checkLimit(int limit) {
        Ranges.check("limit", limit, 1, Integer.MAX_VALUE);
    }
}
