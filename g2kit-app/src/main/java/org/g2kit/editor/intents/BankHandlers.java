package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.g2kit.backup.Bank;
import org.g2kit.backup.BankPlan;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.BankIntent.ClearStored;
import org.g2kit.editor.api.BankIntent.LoadStored;
import org.g2kit.editor.api.BankIntent.MoveStored;
import org.g2kit.editor.api.BankIntent.NextBankSteps;
import org.g2kit.editor.api.BankIntent.Placing;
import org.g2kit.editor.api.BankIntent.ReadBank;
import org.g2kit.editor.api.BankIntent.RenameStored;
import org.g2kit.editor.api.BankIntent.SortBank;
import org.g2kit.editor.api.BankIntent.SortBy;
import org.g2kit.editor.api.BankIntent.SortStored;
import org.g2kit.editor.api.BankIntent.UndoBankStep;
import org.g2kit.editor.api.BanksView;
import org.g2kit.editor.api.UndoView;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.view.BankViews;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.BankStep;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Address;
import org.jspecify.annotations.Nullable;

/** Loads and rearranges what is in the synth's memory. */
final class BankHandlers {
    private final Workspace workspace;
    private final Librarian librarian;
    private final Replacer replacer;
    private final BankLock lock;
    private final Transactions transactions;
    private final BankChanges changes;
    private final LoadedRows loaded;

    BankHandlers(
            Workspace workspace,
            Librarian librarian,
            Replacer replacer,
            BankLock lock,
            Transactions transactions,
            BankChanges changes,
            LoadedRows loaded) {
        this.workspace = workspace;
        this.librarian = librarian;
        this.replacer = replacer;
        this.lock = lock;
        this.transactions = transactions;
        this.changes = changes;
        this.loaded = loaded;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.query(ReadBank.class, this::read),
                Route.deferred(LoadStored.class, this::load),
                Route.deferred(ClearStored.class, (in, call) -> change(call, run -> clear(run, in))),
                Route.deferred(RenameStored.class, (in, call) -> change(call, run -> rename(run, in))),
                Route.deferredQuery(MoveStored.class, (in, call) -> change(call, run -> move(run, in))),
                Route.deferred(SortBank.class, (in, call) -> change(call, run -> sort(run, in))),
                Route.deferred(SortStored.class, (in, call) -> change(call, run -> sort(run, in))),
                Route.deferredQuery(UndoBankStep.class, (in, call) -> change(call, run -> run.reverse(in.redo()))),
                Route.query(NextBankSteps.class, in -> new UndoView(nextStep(false), nextStep(true))));
    }

    private List<BanksView.StoredView> read(ReadBank in) throws IOException {
        return workspace
                .await(lock.forReading()
                        .synth()
                        .call(session -> session.memory().list(in.kind(), in.bank())))
                .stream()
                .map(BankViews::stored)
                .toList();
    }

    private @Nullable String nextStep(boolean redo) {
        return changes.undoOf(workspace.attached())
                .next(redo)
                .map(BankStep::label)
                .orElse(null);
    }

    private CompletableFuture<?> load(LoadStored in, Call call) {
        AttachedSynth attached = lock.forReading();
        Address target = Replacer.target(in.place().kind(), in.slot());
        return transactions.run(call, editor -> {
            replacer.prepare(editor, call, target, in.place().toString());
            SteppedSynth synth = new SteppedSynth(editor, workspace, attached, load -> {
                replacer.replace(call, "Load " + in.place(), target, load);
                loaded.mark(
                        target,
                        in.place(),
                        workspace.documents().document(target).name());
            });
            librarian.load(synth, target, in.place());
        });
    }

    private <T> CompletableFuture<T> change(Call call, BankChanges.Work<T> work) {
        return changes.start(call, lock.forChanging(), work);
    }

    /** This asks the synth, because the lists of names may still be on their way. */
    static Optional<BankEntry> entryAt(SteppedSynth synth, BankLocation place) throws IOException {
        return synth.use(session -> session.memory().list(place.kind(), place.bank())).stream()
                .filter(entry -> entry.location().equals(place))
                .findFirst();
    }

    static List<BankLocation> places(List<BankEntry> entries) {
        return entries.stream().map(BankEntry::location).toList();
    }

    /** As in "'Warm pad'" or "3 patches". */
    static String words(Kind kind, List<String> names) {
        return names.size() == 1 ? "'" + names.get(0) + "'" : Words.count(names.size(), kind.word());
    }

    private static String words(List<BankEntry> entries) {
        return words(
                entries.get(0).location().kind(),
                entries.stream().map(BankEntry::name).toList());
    }

    /** Where patches go that come to a place, and who makes room for them. {@code leaving} give up their own places. */
    static Rearranging.Room room(
            BankChanges.Run run, List<BankLocation> leaving, int count, BankLocation to, Placing placing)
            throws IOException {
        return switch (placing) {
            case OVER -> Rearranging.over(to, count);
            case SWAP -> Rearranging.swapping(places(run.entries(Bank.of(to))), leaving, to);
            case BEFORE, AFTER ->
                Rearranging.between(places(run.entries(Bank.of(to))), leaving, count, to, placing == Placing.AFTER);
        };
    }

    private static boolean clear(BankChanges.Run run, ClearStored in) throws IOException {
        List<BankEntry> entries = run.entries(in.places());
        run.askAndCarryOut("Clear " + words(entries), run.plan(Map.of(), List.of(), places(entries)), List.of());
        return true;
    }

    private boolean rename(BankChanges.Run run, RenameStored in) throws IOException {
        List<BankEntry> entries = run.entries(List.of(in.stored()));
        String old = entries.get(0).name();
        String name = TypedText.name(in.name(), old, workspace::notice);
        if (!name.equals(old)) {
            BankPlan plan = run.synth()
                    .use(session -> Rearranging.rename(session, in.stored().place(), name));
            run.carryOut("Rename " + words(entries), plan, Entry.Fate.RENAMED);
        }
        return true;
    }

    private static List<BankLocation> move(BankChanges.Run run, MoveStored in) throws IOException {
        List<BankEntry> entries = run.entries(in.places());
        List<BankLocation> from = places(entries);
        Rearranging.Room room = room(run, in.copy() ? List.of() : from, from.size(), in.to(), in.placing());
        Map<BankLocation, BankLocation> moves = new HashMap<>(room.moves());
        List<Stored> copies = new ArrayList<>();
        for (int i = 0; i < from.size(); i++) {
            if (in.copy()) {
                copies.add(read(run, from.get(i)).at(room.places().get(i)));
            } else {
                moves.put(from.get(i), room.places().get(i));
            }
        }
        String verb = in.copy()
                ? "Copy "
                : room.moves().isEmpty() ? "Move " : in.placing() == Placing.SWAP ? "Swap " : "Insert ";
        String where = verb.equals("Swap ") ? " with " : verb.equals("Insert ") ? " at " : " to ";
        run.askAndCarryOut(
                verb + words(entries) + where + room.places().get(0), run.plan(moves, copies, List.of()), List.of());
        return room.places();
    }

    private static Stored read(BankChanges.Run run, BankLocation place) throws IOException {
        return run.synth()
                .use(session -> session.memory().read(place))
                .orElseThrow(() -> new EditException("There is nothing at " + place + "."));
    }

    private static Rearranging.Order order(SortBy by) {
        return by == SortBy.NAME ? Rearranging.Order.NAME : Rearranging.Order.CATEGORY;
    }

    private static boolean sort(BankChanges.Run run, SortBank in) throws IOException {
        Bank bank = new Bank(in.kind(), in.bank());
        Map<BankLocation, BankLocation> moves = Rearranging.sort(run.entries(bank), bank.at(1), order(in.by()));
        run.askAndCarryOut("Sort " + bank, run.plan(moves, List.of(), List.of()), List.of());
        return true;
    }

    private static boolean sort(BankChanges.Run run, SortStored in) throws IOException {
        List<BankEntry> entries = run.entries(in.places());
        Map<BankLocation, BankLocation> moves = Rearranging.sort(entries, places(entries), order(in.by()));
        run.askAndCarryOut("Sort " + words(entries), run.plan(moves, List.of(), List.of()), List.of());
        return true;
    }
}
