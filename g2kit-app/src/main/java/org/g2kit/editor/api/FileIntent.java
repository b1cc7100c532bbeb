package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** New, open and save. Those that open something ask before they replace unsaved work, so they need no {@link PatchId}. A performance takes all four. */
public sealed interface FileIntent extends Intent {

    record NewPatch(Slot slot) implements FileIntent {}

    record NewPerformance() implements FileIntent {}

    record OpenExample(Slot slot, String name) implements FileIntent {}

    record OpenFile(Slot slot, String path) implements FileIntent {}

    /** A file that the browser has read, in base64. */
    record OpenDropped(Slot slot, String name, String data) implements FileIntent {}

    /** Files from the shell, where nobody can be asked. Slots without unsaved work are used first. */
    record OpenFiles(List<String> paths) implements FileIntent, DuringConflict {}

    /** Without a path it writes the document's own file, and answers false if the tab has to ask for one. */
    record Save(PatchId patch, Kind kind, @Nullable String path) implements FileIntent, OnPatch, Answered<Boolean> {}

    /** Lists a folder, or else the one that was last used. */
    record Browse(@Nullable String path) implements FileIntent, Answered<FolderView> {}
}
