package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.CopiedParams;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Fragment;
import org.g2kit.edit.FreshNames;
import org.g2kit.edit.Modules;
import org.g2kit.edit.Replacing;
import org.g2kit.edit.UnusedModules;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.GridPlace;
import org.g2kit.editor.api.ModuleIntent.AddModule;
import org.g2kit.editor.api.ModuleIntent.ColorModules;
import org.g2kit.editor.api.ModuleIntent.CopyModules;
import org.g2kit.editor.api.ModuleIntent.CutModules;
import org.g2kit.editor.api.ModuleIntent.DeleteModules;
import org.g2kit.editor.api.ModuleIntent.DeleteUnusedModules;
import org.g2kit.editor.api.ModuleIntent.DuplicateModules;
import org.g2kit.editor.api.ModuleIntent.LockModules;
import org.g2kit.editor.api.ModuleIntent.MoveModules;
import org.g2kit.editor.api.ModuleIntent.PasteModules;
import org.g2kit.editor.api.ModuleIntent.PasteParams;
import org.g2kit.editor.api.ModuleIntent.RenameModule;
import org.g2kit.editor.api.ModuleIntent.ReplaceModule;
import org.g2kit.editor.api.Selection;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Area;
import org.g2kit.model.Morph;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** Carries out each {@link ModuleIntent} but those for building blocks. The clipboard is shared by all tabs. */
final class ModuleHandlers {
    private final Workspace workspace;
    private @Nullable Fragment clipboard;
    private @Nullable CopiedParams copiedParams;

    ModuleHandlers(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.query(AddModule.class, this::add),
                Route.command(DeleteModules.class, in -> delete("Delete", in.slot(), in.selection())),
                Route.command(DeleteUnusedModules.class, this::deleteUnused),
                Route.command(MoveModules.class, this::move),
                Route.command(RenameModule.class, this::rename),
                Route.command(ColorModules.class, this::color),
                Route.command(LockModules.class, this::lock),
                Route.command(ReplaceModule.class, this::replace),
                Route.command(CopyModules.class, in -> copy(in.slot(), in.selection())),
                Route.command(CutModules.class, this::cut),
                Route.query(PasteModules.class, in -> paste("Paste", in.slot(), in.place(), copied(clipboard))),
                Route.query(
                        DuplicateModules.class,
                        in -> paste("Duplicate", in.slot(), in.place(), fragment(in.slot(), in.selection()))),
                Route.command(PasteParams.class, this::pasteParams));
    }

    private static ModuleType type(int id) {
        return Catalog.moduleType(id).orElseThrow(() -> new EditException("There is no module type " + id + "."));
    }

    private List<Integer> add(AddModule in) throws IOException {
        ModuleType type = type(in.type());
        GridPlace at = in.place();
        return adding(
                "Add " + type,
                in.slot(),
                at.area(),
                patch -> Modules.add(patch, at.area(), type, at.column(), at.row(), in.color()));
    }

    /** Returns the indexes of the new modules, for the tab to select. */
    private List<Integer> adding(String label, Slot slot, Area area, Function<Patch, List<Edit>> gesture)
            throws IOException {
        PatchArea before = workspace.patch(slot).area(area);
        workspace.edit(label, slot, gesture);
        return workspace.patch(slot).area(area).modules().stream()
                .map(PatchModule::index)
                .filter(index -> before.module(index).isEmpty())
                .toList();
    }

    private void delete(String label, Slot slot, Selection selection) throws IOException {
        workspace.edit(label, slot, patch -> Modules.delete(patch, selection.area(), selection.modules()));
    }

    private void deleteUnused(DeleteUnusedModules in) throws IOException {
        Outcomes.edit(workspace, "Delete unused modules", in.slot(), UnusedModules::delete);
    }

    private void move(MoveModules in) throws IOException {
        Selection moved = in.selection();
        workspace.edit(
                "Move",
                in.slot(),
                patch -> Modules.move(patch, moved.area(), moved.modules(), in.columns(), in.rows()));
    }

    private void rename(RenameModule in) throws IOException {
        String old = workspace
                .patch(in.slot())
                .module(in.area(), in.module())
                .map(PatchModule::name)
                .orElse("");
        String name = TypedText.name(in.name(), old, workspace::notice);
        if (old.isEmpty() || !name.equals(old)) {
            workspace.edit(
                    "Rename module", in.slot(), patch -> List.of(new Edit.RenameModule(in.area(), in.module(), name)));
        }
    }

    private void color(ColorModules in) throws IOException {
        each("Colour", in.slot(), in.selection(), (area, module) -> new Edit.ColorModule(area, module, in.color()));
    }

    private void lock(LockModules in) throws IOException {
        each(
                "Exclude from mutation",
                in.slot(),
                in.selection(),
                (area, module) -> new Edit.SetLocked(area, module, in.locked()));
    }

    private void each(String label, Slot slot, Selection selection, BiFunction<Area, Integer, Edit> edit)
            throws IOException {
        workspace.edit(
                label,
                slot,
                patch -> selection.modules().stream()
                        .map(module -> edit.apply(selection.area(), module))
                        .toList());
    }

    private void replace(ReplaceModule in) throws IOException {
        // A knob that was assigned on the panel is to move to the new module too.
        workspace.refresh(Address.of(in.slot()));
        Outcomes.editPerformance(
                workspace,
                "Replace module",
                Address.of(in.slot()),
                now -> Replacing.replace(now, in.slot(), in.area(), in.module(), type(in.type())));
    }

    Fragment fragment(Slot slot, Selection selection) {
        if (selection.modules().isEmpty()) {
            throw new EditException("Select some modules first.");
        }
        return Fragment.copy(workspace.patch(slot), selection.area(), selection.modules());
    }

    private void copy(Slot slot, Selection selection) {
        clipboard = fragment(slot, selection);
        copiedParams = new CopiedParams(workspace.patch(slot), selection.area(), selection.modules());
    }

    private void cut(CutModules in) throws IOException {
        copy(in.slot(), in.selection());
        delete("Cut", in.slot(), in.selection());
    }

    private static <T> T copied(@Nullable T content) {
        if (content == null) {
            throw new EditException("Nothing has been copied yet.");
        }
        return content;
    }

    List<Integer> paste(String label, Slot slot, GridPlace at, Fragment fragment) throws IOException {
        return adding(label, slot, at.area(), patch -> {
            List<Edit> edits =
                    FreshNames.of(fragment, patch.area(at.area())).paste(patch, at.area(), at.column(), at.row());
            long leftOut = fragment.morphCount()
                    - edits.stream()
                            .filter(edit -> edit instanceof Edit.SetMorph set
                                    && set.morph().range() != 0)
                            .count();
            if (leftOut > 0) {
                workspace.notice("A variation has room for morphs on " + Morph.MAX_PER_VARIATION
                        + " params, so the pasted modules lack " + Words.count(leftOut, "morph assignment") + ".");
            }
            return edits;
        });
    }

    private void pasteParams(PasteParams in) throws IOException {
        CopiedParams source = copied(copiedParams);
        Selection onto = in.selection();
        Outcomes.edit(workspace, "Paste params", in.slot(), patch -> source.paste(patch, onto.area(), onto.modules()));
    }
}
