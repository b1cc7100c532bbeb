package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.g2kit.collection.Folders;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.editor.api.LibraryIntent.DeleteBlock;
import org.g2kit.editor.api.LibraryIntent.RenameBlock;
import org.g2kit.editor.api.ModuleIntent.InsertBlock;
import org.g2kit.editor.api.ModuleIntent.ListBlocks;
import org.g2kit.editor.api.ModuleIntent.SaveBlock;
import org.g2kit.editor.loop.Background;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FileNames;
import org.g2kit.format.G2Files;
import org.g2kit.format.Upgrade;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Text;
import org.g2kit.support.Problems;

/** Saves, inserts, renames and deletes building blocks. Each is an ordinary patch file in one folder. */
final class BlockHandlers {
    private final Path folder;
    private final ModuleHandlers modules;
    private final Librarian librarian;
    private final Background background;
    private final Transactions transactions;

    BlockHandlers(
            Path folder,
            ModuleHandlers modules,
            Librarian librarian,
            Background background,
            Transactions transactions) {
        this.folder = folder;
        this.modules = modules;
        this.librarian = librarian;
        this.background = background;
        this.transactions = transactions;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(SaveBlock.class, this::save),
                Route.deferredQuery(ListBlocks.class, (in, call) -> background.read(this::names))
                        .overtaken(),
                Route.deferredQuery(RenameBlock.class, (in, call) -> background.inOrder(() -> rename(in, call))),
                Route.deferredQuery(
                        DeleteBlock.class,
                        (in, call) -> background.inOrder(
                                () -> librarian.delete(find(in.name())).number())),
                Route.deferredQuery(InsertBlock.class, (in, call) -> background.read(() -> insert(in, call))));
    }

    private Path file(String name) {
        return folder.resolve(FileNames.safe(name) + FileFormat.PATCH.extension());
    }

    private CompletableFuture<?> save(SaveBlock in, Call call) {
        Path named = file(in.name());
        Patch empty = Patch.empty("");
        Patch block = Edits.apply(
                empty,
                modules.copyOf(in.slot(), in.selection())
                        .fragment()
                        .paste(empty, in.selection().area(), 0, 0));
        return background.inOrder(() -> {
            Path file = files().stream()
                    .filter(other ->
                            isNamedLike(other, named) && G2Files.kindOf(other).equals(G2Files.kindOf(named)))
                    .findFirst()
                    .orElse(named);
            if (Files.exists(file)) {
                call.requireConsent(new LibrarianQuestions.ReplaceBlock(file));
            }
            Files.createDirectories(folder);
            librarian.write(block, file, true);
            return true;
        });
    }

    private String rename(RenameBlock in, Call call) throws IOException {
        if (in.to().isBlank()) {
            throw new EditException("A building block needs a name.");
        }
        Path old = find(in.name());
        Path next = old.resolveSibling(FileNames.safe(in.to().strip())
                + G2Files.kindOf(old).orElseThrow().extension());
        for (Path other : files()) {
            if ((isNamedLike(other, next) || (Files.exists(next) && Files.isSameFile(other, next)))
                    && !other.equals(old)) {
                call.requireConsent(new LibrarianQuestions.ReplaceBlock(other));
                librarian.delete(other);
            }
        }
        Files.move(old, next, StandardCopyOption.ATOMIC_MOVE);
        return G2Files.nameOf(next);
    }

    /** Case does not count, as it would not once the folder is on macOS or Windows. */
    private static boolean isNamedLike(Path one, Path other) {
        return G2Files.nameOf(one).equalsIgnoreCase(G2Files.nameOf(other));
    }

    /** The user may have put it into a folder of its own. */
    private Path find(String name) throws IOException {
        return files().stream()
                .filter(file -> G2Files.nameOf(file).equals(name))
                .findFirst()
                .orElseThrow(() -> new EditException("There is no building block called '" + name + "'."));
    }

    private List<String> names() throws IOException {
        return files().stream()
                .map(G2Files::nameOf)
                .sorted(Text::compareNaturally)
                .toList();
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return Folders.walk(folder).stream()
                .map(source -> source.path().file())
                .filter(file -> G2Files.kindOf(file).isPresent())
                .distinct()
                .toList();
    }

    private List<Integer> insert(InsertBlock in, Call call) throws IOException {
        Path file = find(in.name());
        Document read = Problems.with(file, () -> G2Files.read(file)).document();
        Patch block = Upgrade.of(read).document().patches().get(0);
        Area area = block.voice().modules().isEmpty() ? Area.FX : Area.VOICE;
        ModuleHandlers.Copied copied = ModuleHandlers.Copied.of(
                block,
                area,
                block.area(area).modules().stream().map(PatchModule::index).toList());
        return transactions.whileAllowed(call).call(() -> modules.paste("Insert block", in.slot(), in.place(), copied));
    }
}
