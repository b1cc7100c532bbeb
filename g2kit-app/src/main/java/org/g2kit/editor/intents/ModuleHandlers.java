package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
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
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.MutatorBoxes;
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
    private final Auditions auditions;
    private @Nullable Copied clipboard;

    /** Modules with all their variations, and what they sounded like when they were copied. */
    record Copied(Fragment fragment, CopiedParams heard) {
        static Copied of(Patch patch, Area area, List<Integer> modules) {
            return new Copied(Fragment.copy(patch, area, modules), new CopiedParams(patch, area, modules));
        }
    }

    ModuleHandlers(Workspace workspace, Auditions auditions) {
        this.workspace = workspace;
        this.auditions = auditions;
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
                Route.query(PasteModules.class, in -> paste("Paste", in.slot(), in.place(), copied())),
                Route.query(
                        DuplicateModules.class,
                        in -> paste("Duplicate", in.slot(), in.place(), copyOf(in.slot(), in.selection()))),
                Route.command(PasteParams.class, this::pasteParams));
    }

    private static ModuleType type(int id) {
        return Catalog.moduleType(id).orElseThrow(() -> new EditException("There is no module type " + id + "."));
    }

    private List<Integer> add(AddModule in) throws IOException {
        ModuleType type = type(in.type());
        GridPlace at = in.place();
        PatchArea before = workspace.patch(in.slot()).area(at.area());
        workspace.edit(
                "Add " + type,
                in.slot(),
                patch -> Modules.add(patch, at.area(), type, at.column(), at.row(), in.color()));
        return added(before, in.slot(), at.area());
    }

    /** The indexes of the new modules, for the tab to select. */
    private List<Integer> added(PatchArea before, Slot slot, Area area) {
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
        Slot slot = in.slot();
        ModuleType type = type(in.type());
        MutatorBoxes boxes =
                workspace.boxes(slot).map(Replacing.inSounds(workspace.patch(slot), in.area(), in.module(), type));
        workspace.step("Replace module", Address.of(slot), null, () -> {
            Outcomes.send(workspace, now -> Replacing.replace(now, slot, in.area(), in.module(), type));
            workspace.setBoxes(slot, boxes);
            auditions.resume(slot);
        });
    }

    Copied copyOf(Slot slot, Selection selection) {
        if (selection.modules().isEmpty()) {
            throw new EditException("Select some modules first.");
        }
        return Copied.of(workspace.patch(slot), selection.area(), selection.modules());
    }

    private void copy(Slot slot, Selection selection) {
        clipboard = copyOf(slot, selection);
    }

    private void cut(CutModules in) throws IOException {
        copy(in.slot(), in.selection());
        delete("Cut", in.slot(), in.selection());
    }

    private Copied copied() {
        if (clipboard == null) {
            throw new EditException("Nothing has been copied yet.");
        }
        return clipboard;
    }

    List<Integer> paste(String label, Slot slot, GridPlace at, Copied copied) throws IOException {
        PatchArea before = workspace.patch(slot).area(at.area());
        workspace.step(label, Address.of(slot), null, () -> {
            workspace.send(slot, patch -> pasted(patch, at, copied.fragment()));
            if (workspace.boxes(slot).playing(workspace.patch(slot)).isPresent()) {
                // No variation of the copy is for the Mutator's box, where it would sound at its defaults.
                List<Integer> fresh = added(before, slot, at.area());
                Outcomes.send(workspace, slot, patch -> copied.heard().paste(patch, at.area(), fresh));
            }
        });
        return added(before, slot, at.area());
    }

    private List<Edit> pasted(Patch patch, GridPlace at, Fragment fragment) {
        List<Edit> edits =
                FreshNames.of(fragment, patch.area(at.area())).paste(patch, at.area(), at.column(), at.row());
        long leftOut = fragment.morphCount()
                - edits.stream()
                        .filter(edit ->
                                edit instanceof Edit.SetMorph set && set.morph().range() != 0)
                        .count();
        if (leftOut > 0) {
            workspace.notice("A variation has room for morphs on " + Morph.MAX_PER_VARIATION
                    + " params, so the pasted modules lack " + Words.count(leftOut, "morph assignment") + ".");
        }
        return edits;
    }

    private void pasteParams(PasteParams in) throws IOException {
        CopiedParams source = copied().heard();
        Selection onto = in.selection();
        Outcomes.edit(workspace, "Paste params", in.slot(), patch -> source.paste(patch, onto.area(), onto.modules()));
    }
}
