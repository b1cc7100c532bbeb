package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Origin;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.Librarian;
import org.g2kit.protocol.Address;

/** Stores a slot, or the performance, in the synth's memory. */
final class StoreHandlers {
    private final Workspace workspace;
    private final Outgoing outgoing;
    private final Librarian librarian;
    private final BankLock lock;
    private final Transactions transactions;

    StoreHandlers(
            Workspace workspace, Outgoing outgoing, Librarian librarian, BankLock lock, Transactions transactions) {
        this.workspace = workspace;
        this.outgoing = outgoing;
        this.librarian = librarian;
        this.lock = lock;
        this.transactions = transactions;
    }

    List<Route<?>> routes() {
        return List.of(Route.deferred(StoreAt.class, this::store));
    }

    private CompletableFuture<?> store(StoreAt in, Call call) throws IOException {
        AttachedSynth attached = lock.forChanging();
        outgoing.complete(Replacer.target(in.place().kind(), in.slot()), call, "store");
        int revision = workspace.revision();
        return transactions.runDespiteEdits(
                call, editor -> store(new SteppedSynth(editor, workspace, attached), in, call, revision));
    }

    private void store(SteppedSynth synth, StoreAt in, Call call, int revision) throws IOException {
        Address source = Replacer.target(in.place().kind(), in.slot());
        BankHandlers.entryAt(synth, in.place())
                .map(LibrarianQuestions.OverwriteStored::new)
                .ifPresent(call::requireConsent);
        librarian.store(
                synth.aroundChanges(store -> {
                    workspace.refresh(source);
                    // Reading may have shown that the panel has loaded something else.
                    call.requireAllowed(workspace);
                    if (workspace.revision() != revision) {
                        throw new EditException(
                                "That was not stored, because you edited before it could be. Store it again.");
                    }
                    outgoing.endAuditions(source);
                    store.run();
                    outgoing.tellWhatIsLeft(source);
                    OpenDocuments.within(source).forEach(this::markStored);
                }),
                source,
                in.place());
    }

    /** A document that has a file stays unsaved until that file has it. */
    private void markStored(Address address) {
        Origin origin = workspace.documents().origin(address);
        if (origin.file() == null) {
            workspace.setOrigin(address, origin.storedAs(workspace.documents().document(address)));
        }
    }
}
