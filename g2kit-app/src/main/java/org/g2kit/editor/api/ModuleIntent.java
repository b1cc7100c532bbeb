package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Area;

/** Adding, moving, naming, copying and deleting modules. Those that add any are answered with the new indexes. */
public sealed interface ModuleIntent extends Intent {

    record AddModule(PatchId patch, GridPlace place, int type, int color)
            implements ModuleIntent, OnPatch, Answered<List<Integer>> {}

    record DeleteModules(PatchId patch, Selection selection) implements ModuleIntent, OnPatch {}

    record DeleteUnusedModules(PatchId patch) implements ModuleIntent, OnPatch {}

    record MoveModules(PatchId patch, Selection selection, int columns, int rows) implements ModuleIntent, OnPatch {}

    record RenameModule(PatchId patch, Area area, int module, String name) implements ModuleIntent, OnPatch {}

    record ColorModules(PatchId patch, Selection selection, int color) implements ModuleIntent, OnPatch {}

    /** Excludes them from mutation, or lets them in again. */
    record LockModules(PatchId patch, Selection selection, boolean locked) implements ModuleIntent, OnPatch {}

    record ReplaceModule(PatchId patch, Area area, int module, int type) implements ModuleIntent, OnPatch {}

    record CopyModules(PatchId patch, Selection selection) implements ModuleIntent, OnPatch {}

    record CutModules(PatchId patch, Selection selection) implements ModuleIntent, OnPatch {}

    record PasteModules(PatchId patch, GridPlace place) implements ModuleIntent, OnPatch, Answered<List<Integer>> {}

    record DuplicateModules(PatchId patch, Selection selection, GridPlace place)
            implements ModuleIntent, OnPatch, Answered<List<Integer>> {}

    record PasteParams(PatchId patch, Selection selection) implements ModuleIntent, OnPatch {}

    record SaveBlock(PatchId patch, Selection selection, String name) implements ModuleIntent, OnPatch {}

    record ListBlocks() implements ModuleIntent, Answered<List<String>> {}

    record InsertBlock(PatchId patch, GridPlace place, String name)
            implements ModuleIntent, OnPatch, Answered<List<Integer>> {}
}
