package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Progress;
import org.g2kit.client.Synth;
import org.g2kit.device.BankEntry;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.BankIntent.ClearStored;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.MoveStored;
import org.g2kit.editor.api.BankIntent.RenameStored;
import org.g2kit.editor.api.BankIntent.StoreAt;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Origin;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Address;

/** Loads, stores and rearranges single places of the synth's memory. Whatever is lost is named first, and kept in the history. */
final class BankHandlers {
    private final Workspace workspace;
    private final Librarian librarian;
    private final Replacer replacer;
    private final BankLock lock;
    private final Transactions transactions;

    BankHandlers(
            Workspace workspace, Librarian librarian, Replacer replacer, BankLock lock, Transactions transactions) {
        this.workspace = workspace;
        this.librarian = librarian;
        this.replacer = replacer;
        this.lock = lock;
        this.transactions = transactions;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(LoadStored.class, this::load),
                Route.deferred(StoreAt.class, this::store),
                Route.deferred(ClearStored.class, (in, call) -> change(call, synth -> clear(synth, in.place(), call))),
                Route.deferred(RenameStored.class, (in, call) -> change(call, synth -> rename(synth, in))),
                Route.deferred(MoveStored.class, (in, call) -> change(call, synth -> move(synth, in, call))));
    }

    private CompletableFuture<?> load(LoadStored in, Call call) {
        AttachedSynth attached = lock.forReading();
        Address target = Replacer.target(in.place().kind(), in.slot());
        return transactions.run(call, editor -> {
            editor.run(
                    () -> replacer.requireReplaceable(call, target, in.place().toString()));
            SteppedSynth synth = new SteppedSynth(
                    editor, workspace, attached, load -> replacer.replace(call, "Load " + in.place(), target, load));
            librarian.load(synth, target, in.place());
        });
    }

    @FunctionalInterface
    private interface BankChange {
        void run(SteppedSynth synth) throws IOException;
    }

    private CompletableFuture<?> change(Call call, BankChange change) {
        AttachedSynth attached = lock.forChanging();
        return transactions.runDespiteEdits(call, editor -> change.run(new SteppedSynth(editor, workspace, attached)));
    }

    /** This asks the synth, because the lists of names may still be on their way. */
    private static Optional<BankEntry> entryAt(SteppedSynth synth, BankLocation place) throws IOException {
        return synth.use(session -> session.memory().list(place.kind(), place.bank())).stream()
                .filter(entry -> entry.location().equals(place))
                .findFirst();
    }

    private CompletableFuture<?> store(StoreAt in, Call call) {
        int revision = workspace.revision();
        return change(call, synth -> store(synth, in, call, revision));
    }

    private void store(SteppedSynth synth, StoreAt in, Call call, int revision) throws IOException {
        Address source = Replacer.target(in.place().kind(), in.slot());
        entryAt(synth, in.place()).map(Question.OverwriteStored::new).ifPresent(call::requireConsent);
        librarian.store(
                synth.aroundChanges(store -> {
                    workspace.refresh(source);
                    // Reading may have shown that the panel has loaded something else.
                    call.requireAllowed(workspace);
                    if (workspace.revision() != revision) {
                        throw new EditException(
                                "That was not stored, because you edited before it could be. Store it again.");
                    }
                    store.run();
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

    private void clear(SteppedSynth synth, BankLocation place, Call call) throws IOException {
        BankEntry old =
                entryAt(synth, place).orElseThrow(() -> new EditException("There is nothing at " + place + "."));
        call.requireConsent(new Question.ClearPlace(old));
        librarian.clear(synth, place);
    }

    private void rename(SteppedSynth synth, RenameStored in) throws IOException {
        String name = TypedText.name(in.name());
        carryOut(synth, Entry.Fate.RENAMED, session -> Rearranging.rename(session, in.place(), name));
    }

    private void move(SteppedSynth synth, MoveStored in, Call call) throws IOException {
        if (!in.to().equals(in.place())) {
            entryAt(synth, in.to()).map(Question.OverwriteStored::new).ifPresent(call::requireConsent);
            carryOut(
                    synth,
                    Entry.Fate.REPLACED,
                    session -> BankPlan.of(session, Map.of(in.place(), in.to()), List.of(), List.of(), Progress.NONE));
        }
    }

    private void carryOut(SteppedSynth synth, Entry.Fate replaced, Synth.Task<BankPlan> planning) throws IOException {
        BankPlan plan = synth.use(planning);
        librarian.carryOut(synth, plan, replaced, Progress.NONE);
        plan.notes().forEach(workspace::notice);
        synth.rereadNames();
    }
}
