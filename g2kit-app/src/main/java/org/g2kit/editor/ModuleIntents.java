package org.g2kit.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.g2kit.collection.Folders;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edit;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Fragment;
import org.g2kit.edit.Modules;
import org.g2kit.edit.Words;
import org.g2kit.format.FileNames;
import org.g2kit.format.G2Files;
import org.g2kit.format.Upgrade;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Area;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Home;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Adding, moving, naming, copying and deleting modules. */
final class ModuleIntents {
    private final Workspace workspace;
    private final Path blocks;
    private @Nullable Fragment clipboard;
    private Variation copiedVariation = Variation.FIRST;

    private final Librarian librarian;

    ModuleIntents(Workspace workspace, Home home, Librarian librarian, Intents intents) {
        this.librarian = librarian;
        this.workspace = workspace;
        blocks = home.folder().resolve("blocks");
        intents.answer(
                "add",
                in -> adding(
                        "Add " + in.moduleType(),
                        in,
                        patch -> Modules.add(
                                patch,
                                in.area(),
                                in.moduleType(),
                                in.number("column"),
                                in.number("row"),
                                in.numberOr("color", 0))));
        intents.on("delete", in -> delete("Delete", in));
        intents.on(
                "move",
                in -> edit(
                        "Move",
                        in,
                        patch -> Modules.move(
                                patch, in.area(), in.numbers("modules"), in.number("columns"), in.number("rows"))));
        intents.on(
                "renameModule",
                in -> edit(
                        "Rename module",
                        in,
                        patch -> List.of(new Edit.RenameModule(
                                in.area(), in.number("module"), in.plainText("name", Text.MAX_NAME)))));
        intents.on(
                "color",
                in -> each("Colour", in, module -> new Edit.ColorModule(in.area(), module, in.number("color"))));
        intents.on(
                "lock",
                in -> each(
                        "Exclude from mutation",
                        in,
                        module -> new Edit.SetLocked(in.area(), module, in.flag("locked"))));
        intents.on("replace", in -> {
            // A knob that was assigned on the panel is to move to the new module too.
            workspace.refresh(Address.of(in.slot()));
            edit(
                    "Replace module",
                    in,
                    patch -> Modules.replace(patch, in.area(), in.number("module"), in.moduleType()));
        });
        intents.on(
                "deleteUnusedModules",
                in -> edit("Delete unused modules", in, patch -> inBothAreas(patch, Modules::deleteUnused)));
        intents.on(
                "deleteUnusedCables",
                in -> edit("Delete unused cables", in, patch -> inBothAreas(patch, Cables::deleteUnused)));
        intents.on("copy", this::copy);
        intents.on("cut", in -> {
            copy(in);
            delete("Cut", in);
        });
        intents.answer("paste", in -> paste("Paste", in, copied()));
        intents.answer("duplicate", in -> paste("Duplicate", in, selection(in)));
        intents.on(
                "pasteParams",
                in -> edit(
                        "Paste params",
                        in,
                        patch -> copied().pasteValues(
                                        patch,
                                        in.area(),
                                        in.numbers("modules"),
                                        copiedVariation,
                                        patch.description().variation())));
        intents.on("saveBlock", this::saveBlock);
        intents.answer(
                "blocks",
                in -> Files.isDirectory(blocks)
                        ? Folders.walk(blocks).stream()
                                .map(source -> source.path().file())
                                .filter(file -> G2Files.kindOf(file).isPresent())
                                .map(G2Files::nameOf)
                                .toList()
                        : List.of());
        intents.answer("insertBlock", this::insertBlock);
    }

    private void edit(String label, Intent in, Function<Patch, List<Edit>> gesture) throws IOException {
        workspace.edit(label, in.slot(), in.drag(), gesture);
    }

    private void each(String label, Intent in, Function<Integer, Edit> edit) throws IOException {
        edit(label, in, patch -> in.numbers("modules").stream().map(edit).toList());
    }

    private void delete(String label, Intent in) throws IOException {
        edit(label, in, patch -> Modules.delete(patch, in.area(), in.numbers("modules")));
    }

    private static List<Edit> inBothAreas(Patch patch, BiFunction<Patch, Area, List<Edit>> gesture) {
        return Area.PATCHABLE.stream()
                .flatMap(area -> gesture.apply(patch, area).stream())
                .toList();
    }

    /** Returns the indexes of the new modules, for the tab to select. */
    private List<Integer> adding(String label, Intent in, Function<Patch, List<Edit>> gesture) throws IOException {
        PatchArea before = patch(in).area(in.area());
        edit(label, in, gesture);
        return patch(in).area(in.area()).modules().stream()
                .map(PatchModule::index)
                .filter(index -> before.module(index).isEmpty())
                .toList();
    }

    private Patch patch(Intent in) {
        return workspace.performance().patch(in.slot());
    }

    private Fragment selection(Intent in) {
        if (in.numbers("modules").isEmpty()) {
            throw new EditException("Select some modules first.");
        }
        return Fragment.copy(patch(in), in.area(), in.numbers("modules"));
    }

    private void copy(Intent in) {
        clipboard = selection(in);
        copiedVariation = patch(in).description().variation();
    }

    private Fragment copied() {
        if (clipboard == null) {
            throw new EditException("Nothing has been copied yet.");
        }
        return clipboard;
    }

    private List<Integer> paste(String label, Intent in, Fragment fragment) throws IOException {
        return adding(label, in, patch -> {
            List<Edit> edits = fragment.paste(patch, in.area(), in.number("column"), in.number("row"));
            long leftOut = fragment.morphCount()
                    - edits.stream()
                            .filter(edit -> edit instanceof Edit.SetMorph set
                                    && set.morph().range() != 0)
                            .count();
            if (leftOut > 0) {
                workspace.notice("A variation has room for morphs on 25 params, so the pasted modules lack "
                        + Words.count(leftOut, "morph assignment") + ".");
            }
            return edits;
        });
    }

    private Path block(Intent in) {
        return blocks.resolve(FileNames.safe(in.text("name")) + Kind.PATCH.extension());
    }

    /** A block is an ordinary patch file. */
    private void saveBlock(Intent in) throws IOException {
        Path file = block(in);
        if (Files.exists(file)) {
            in.consent("There is already a building block called '" + G2Files.nameOf(file) + "'.", "Replace it");
        }
        Patch empty = Patch.empty("");
        Patch block = Edits.apply(empty, selection(in).paste(empty, in.area(), 0, 0));
        Files.createDirectories(blocks);
        librarian.write(block, file, true);
    }

    private List<Integer> insertBlock(Intent in) throws IOException {
        Path file = block(in);
        Patch block = Upgrade.of(Problems.with(file, () -> G2Files.read(file)).document())
                .document()
                .patches()
                .get(0);
        Area area = block.voice().modules().isEmpty() ? Area.FX : Area.VOICE;
        return paste(
                "Insert block",
                in,
                Fragment.copy(
                        block,
                        area,
                        block.area(area).modules().stream()
                                .map(PatchModule::index)
                                .toList()));
    }
}
