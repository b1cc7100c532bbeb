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
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Address;

/** Loads and rearranges single places of the synth's memory. Whatever is lost is named first, and kept in the history. */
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
    static Optional<BankEntry> entryAt(SteppedSynth synth, BankLocation place) throws IOException {
        return synth.use(session -> session.memory().list(place.kind(), place.bank())).stream()
                .filter(entry -> entry.location().equals(place))
                .findFirst();
    }

    private void clear(SteppedSynth synth, BankLocation place, Call call) throws IOException {
        BankEntry old =
                entryAt(synth, place).orElseThrow(() -> new EditException("There is nothing at " + place + "."));
        call.requireConsent(new LibrarianQuestions.ClearPlace(old));
        librarian.clear(synth, place);
    }

    private void rename(SteppedSynth synth, RenameStored in) throws IOException {
        String name = TypedText.name(in.name());
        carryOut(synth, Entry.Fate.RENAMED, session -> Rearranging.rename(session, in.place(), name));
    }

    private void move(SteppedSynth synth, MoveStored in, Call call) throws IOException {
        if (!in.to().equals(in.place())) {
            entryAt(synth, in.to()).map(LibrarianQuestions.OverwriteStored::new).ifPresent(call::requireConsent);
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
