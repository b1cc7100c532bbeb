package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.g2kit.collection.Folders;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Fragment;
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
import org.g2kit.support.Problems;

/** Saves and inserts building blocks. Each is an ordinary patch file in one folder. */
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
                Route.deferredQuery(InsertBlock.class, (in, call) -> background.read(() -> insert(in, call))));
    }

    private Path file(String name) {
        return folder.resolve(FileNames.safe(name) + FileFormat.PATCH.extension());
    }

    private CompletableFuture<?> save(SaveBlock in, Call call) {
        Path file = file(in.name());
        Patch empty = Patch.empty("");
        Patch block = Edits.apply(
                empty,
                modules.fragment(in.slot(), in.selection())
                        .paste(empty, in.selection().area(), 0, 0));
        return background.inOrder(() -> {
            if (Files.exists(file)) {
                call.requireConsent(new LibrarianQuestions.ReplaceBlock(file));
            }
            Files.createDirectories(folder);
            librarian.write(block, file, true);
            return true;
        });
    }

    private List<String> names() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return Folders.walk(folder).stream()
                .map(source -> source.path().file())
                .filter(file -> G2Files.kindOf(file).isPresent())
                .map(G2Files::nameOf)
                .toList();
    }

    private List<Integer> insert(InsertBlock in, Call call) throws IOException {
        Path file = file(in.name());
        Document read = Problems.with(file, () -> G2Files.read(file)).document();
        Patch block = Upgrade.of(read).document().patches().get(0);
        Area area = block.voice().modules().isEmpty() ? Area.FX : Area.VOICE;
        Fragment fragment = Fragment.copy(
                block,
                area,
                block.area(area).modules().stream().map(PatchModule::index).toList());
        return transactions
                .whileAllowed(call)
                .call(() -> modules.paste("Insert block", in.slot(), in.place(), fragment));
    }
}
