package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.FileIntent.OpenStartingPatch;
import org.g2kit.editor.api.FileIntent.SaveStartingPatch;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.format.FileFormat;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Address;

/** The user's two starting patches. They are patch files in the data folder, and open without a file of their own. */
final class StartingPatchHandlers {
    private final Path folder;
    private final Workspace workspace;
    private final Outgoing outgoing;
    private final OpenHandlers opening;
    private final Librarian librarian;
    private final Background background;

    StartingPatchHandlers(Services services, Outgoing outgoing, OpenHandlers opening, Librarian librarian) {
        folder = services.home().editor();
        workspace = services.workspace();
        background = services.background();
        this.outgoing = outgoing;
        this.opening = opening;
        this.librarian = librarian;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(SaveStartingPatch.class, this::save),
                Route.deferred(
                        OpenStartingPatch.class,
                        (in, call) -> opening.readAndOpen(call, in.slot(), () -> read(in.number()))));
    }

    private Path file(int number) {
        return folder.resolve("Init " + number + FileFormat.of(Kind.PATCH).extension());
    }

    private CompletableFuture<?> save(SaveStartingPatch in, Call call) throws IOException {
        Address address = Address.of(in.slot());
        workspace.refresh(address);
        call.requireAllowed(workspace);
        outgoing.complete(address, call, "save");
        Document patch = outgoing.documents().withWholeNotes().document(address);
        Path file = file(in.number());
        Action write = () -> {
            if (Files.exists(file)) {
                call.requireConsent(new Question.ReplaceStartingPatch(in.number()));
            }
            librarian.write(patch, file, true);
        };
        return background.inOrder(write.asComputation());
    }

    private Incoming read(int number) throws IOException {
        if (Files.notExists(file(number))) {
            throw new EditException("You have no starting patch " + number
                    + " yet. To make one, choose File > Save as a starting patch.");
        }
        return Incoming.read(file(number).toString(), workspace::notice).withoutFile();
    }
}
