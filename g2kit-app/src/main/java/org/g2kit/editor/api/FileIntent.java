package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** New, open and save. Those that open something ask before they replace unsaved work, so they need no {@link PatchId}. A performance takes all four. */
public sealed interface FileIntent extends Intent {
    int STARTING_PATCHES = 2;

    record NewPatch(Slot slot) implements FileIntent {}

    record NewPerformance() implements FileIntent {}

    record OpenExample(Slot slot, String name) implements FileIntent {}

    /** Of a DX7 file it lists the voices, and leaves the slot alone. So do the next two. */
    record OpenFile(Slot slot, String path) implements FileIntent {}

    /** A file that the browser has read, in base64. The answer is whether it took the slot. */
    record OpenDropped(Slot slot, String name, String data) implements FileIntent, Answered<Boolean> {}

    /** Files from the shell, where nobody can be asked. Slots without unsaved work are used first. */
    record OpenFiles(List<String> paths) implements FileIntent, DuringConflict {}

    /** Without a path it writes the document's own file, and answers false if the tab has to ask for one. */
    record Save(PatchId patch, Kind kind, @Nullable String path) implements FileIntent, OnPatch, Answered<Boolean> {}

    /** Keeps the patch as one of the user's two starting patches. */
    record SaveStartingPatch(PatchId patch, int number) implements FileIntent, OnPatch {
        public SaveStartingPatch {
            Ranges.check("number", number, 1, STARTING_PATCHES);
        }
    }

    record OpenStartingPatch(Slot slot, int number) implements FileIntent {
        public OpenStartingPatch {
            Ranges.check("number", number, 1, STARTING_PATCHES);
        }
    }

    /** Lists a folder, or else the one that was last used. A folder that does not exist yet is listed as empty. */
    record Browse(@Nullable String path) implements FileIntent, Answered<FolderView> {}

    /** Lists the folder of a file, or the one that was last used if that has gone. */
    record BrowseBeside(String file) implements FileIntent, Answered<FolderView> {}

    /** Makes a folder, and any that are missing above it. */
    record MakeFolder(String path) implements FileIntent, Answered<FolderView> {}
}
