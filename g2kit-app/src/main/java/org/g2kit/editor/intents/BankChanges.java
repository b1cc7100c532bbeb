package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.g2kit.backup.Bank;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Restore;
import org.g2kit.client.SessionAccess;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.BankIntent.SeenPlace;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.Computation;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.loop.LoopCaller;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.BankStep;
import org.g2kit.librarian.BankUndo;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.jspecify.annotations.Nullable;

/** Carries out plans for the synth's memory: it asks before something is lost, shows progress, and keeps the steps for undo. */
final class BankChanges {
    /** A change that reads or writes more places than this shows its progress, and can be cancelled. */
    private static final int SHORT = 6;

    /** After these, the synth has said that it did not write. */
    private static final Set<Reason> NOT_WRITTEN = Set.of(Reason.MEMORY_FULL, Reason.MEMORY_PROTECTED);

    private final Workspace workspace;
    private final Tasks tasks;
    private final EditorLoop loop;
    private final Background background;
    private final Librarian librarian;
    private final Transactions transactions;
    private final LoadedRows loaded;
    private final UnfinishedChange unfinished;
    private final Map<String, BankUndo> undoBySynth = new ConcurrentHashMap<>();

    BankChanges(Services services, Librarian librarian, Transactions transactions, LoadedRows loaded) {
        workspace = services.workspace();
        tasks = services.tasks();
        loop = services.loop();
        background = services.background();
        this.librarian = librarian;
        this.transactions = transactions;
        this.loaded = loaded;
        unfinished = new UnfinishedChange(services.home(), workspace::notice);
        librarian.afterEachStore(this::stored);
    }

    /** A G2 that is plugged in again has the same name, and so its steps. */
    BankUndo undoOf(AttachedSynth attached) {
        return undoBySynth.computeIfAbsent(attached.name(), any -> new BankUndo());
    }

    private void stored(SessionAccess access, Address source, BankLocation place, Optional<Stored> old) {
        AttachedSynth attached = workspace.attached();
        List<Stored> written;
        try {
            written =
                    access.use(session -> session.memory().read(place)).stream().toList();
        } catch (IOException | EditException e) {
            // The store itself went well. Undo will take what it finds there for newer, and ask.
            written = List.of();
        }
        BankStep step = new BankStep("Store at " + place, Map.of(place, old), written);
        undoOf(attached).record(step, true);
        loaded.follow(attached, step);
        for (Stored content : written) {
            Future<?> unused = loop.submit(() -> {
                loaded.mark(source, place, content.name());
                return true;
            });
        }
    }

    @FunctionalInterface
    interface Work<T> {
        T run(Run run) throws IOException;
    }

    /** Runs work in its turn among all that overwrites. */
    <T> CompletableFuture<T> start(Call call, AttachedSynth attached, Work<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        return transactions
                .runDespiteEdits(call, editor -> {
                    try (Run run = new Run(call, editor, attached)) {
                        result.complete(work.run(run));
                    }
                })
                .thenCompose(done -> result);
    }

    @FunctionalInterface
    interface WorkWith<R, T> {
        T run(Run run, R read) throws IOException;
    }

    /** The same for work that needs files. They are read first, so that a drive which stalls holds up no other change. */
    <R, T> CompletableFuture<T> startAfter(Call call, BankLock lock, Computation<R> reading, WorkWith<R, T> work) {
        AttachedSynth attached = lock.forChanging();
        return background
                .<CompletionStage<T>>read(() -> {
                    R read = reading.run();
                    return loop.call(() -> {
                        // A backup may have begun meanwhile.
                        lock.forChanging();
                        return start(call, attached, run -> work.run(run, read));
                    });
                })
                .thenCompose(started -> started);
    }

    /** One change that is under way. */
    final class Run implements Progress, AutoCloseable {
        private final Call call;
        private final SteppedSynth synth;
        private Tasks.@Nullable Task task;
        private volatile boolean cancelled;
        private boolean namesAreStale;
        private int written;

        private Run(Call call, LoopCaller editor, AttachedSynth attached) {
            this.call = call;
            synth = new SteppedSynth(editor.checking(this::stopIfCancelled), workspace, attached);
        }

        private void stopIfCancelled() {
            if (cancelled) {
                throw new EditException("It was cancelled.");
            }
        }

        SteppedSynth synth() {
            return synth;
        }

        @Override
        public void at(int done, int total, String what) {
            if (task == null && total > SHORT) {
                task = tasks.startCancellable(what, () -> cancelled = true);
            }
            if (task != null) {
                task.at(done, total, what);
            }
        }

        /** This asks the synth, because the lists of names may be on their way or out of date. */
        List<BankEntry> entries(Bank bank) throws IOException {
            return synth.use(session -> session.memory().list(bank.kind(), bank.number()));
        }

        /** The entries of places in one bank, in order. Throws if one is not what the user saw. */
        List<BankEntry> entries(List<SeenPlace> places) throws IOException {
            Map<BankLocation, BankEntry> bank = entries(Bank.of(places.get(0).place())).stream()
                    .collect(Collectors.toMap(BankEntry::location, entry -> entry));
            List<BankEntry> entries = new ArrayList<>();
            for (SeenPlace seen : places) {
                BankEntry entry = bank.get(seen.place());
                if (entry == null || (seen.name() != null && !entry.name().equals(seen.name()))) {
                    namesAreStale = true;
                    throw new EditException(
                            entry == null
                                    ? "There is nothing at " + seen.place() + "."
                                    : "Nothing was changed, because " + seen.place() + " now holds '" + entry.name()
                                            + "' in place of '" + seen.name() + "'.");
                }
                entries.add(entry);
            }
            entries.sort(Comparator.comparing(BankEntry::location));
            return entries;
        }

        BankPlan plan(Map<BankLocation, BankLocation> moves, List<Stored> writes, List<BankLocation> clears)
                throws IOException {
            return BankPlan.inSteps(synth, moves, writes, clears, this);
        }

        /** Asks first if it overwrites or clears anything, or if some of what the user chose is {@code leftOut}. */
        void askAndCarryOut(String label, BankPlan plan, List<String> leftOut) throws IOException {
            List<LibrarianQuestions.Lost> lost = plan.steps().stream()
                    .filter(step -> step.action() != Restore.Action.WRITE)
                    .map(step ->
                            LibrarianQuestions.Lost.of(plan, step.location(), step.action() == Restore.Action.CLEAR))
                    .sorted(Comparator.comparing(LibrarianQuestions.Lost::place))
                    .toList();
            if (!lost.isEmpty() || !leftOut.isEmpty()) {
                call.requireConsent(new LibrarianQuestions.ChangePlaces(
                        lost,
                        leftOut,
                        plan.changes().stream()
                                .anyMatch(change -> change.content().isPresent())));
            }
            carryOut(label, plan, Entry.Fate.REPLACED);
        }

        void carryOut(String label, BankPlan plan, Entry.Fate replaced) throws IOException {
            BankUndo undo = undoOf(synth.attached());
            write(label, plan, replaced, "Undo takes back what was done.", undo::record);
        }

        /** Returns a sentence on what it did. */
        String reverse(boolean redo) throws IOException {
            BankUndo undo = undoOf(synth.attached());
            String verb = redo ? "Redo" : "Undo";
            BankStep step = undo.next(redo)
                    .orElseThrow(() -> new EditException(
                            "There is no change of the banks to " + verb.toLowerCase(Locale.ROOT) + "."));
            BankPlan plan = step.reversal(synth, workspace::notice, this);
            List<LibrarianQuestions.Lost> newer = step.newer(plan).stream()
                    .map(place -> LibrarianQuestions.Lost.of(plan, place, false))
                    .toList();
            if (!newer.isEmpty()
                    && call.requireChoice(new LibrarianQuestions.OverwriteNewer(verb, step.label(), newer))
                            .isEmpty()) {
                undo.skip(redo);
                return "Skipped, and nothing was changed: " + step.label() + ".";
            }
            write(
                    step.label(),
                    plan,
                    Entry.Fate.REPLACED,
                    verb + " again to finish.",
                    (reversal, finished) -> undo.reversed(redo, reversal, finished));
            return (redo ? "Redone: " : "Undone: ") + step.label() + ".";
        }

        private void write(
                String label, BankPlan plan, Entry.Fate replaced, String advice, BiConsumer<BankStep, Boolean> keep)
                throws IOException {
            int all = plan.changes().size();
            namesAreStale = all > 0;
            try {
                librarian.carryOut(
                        synth, plan, replaced, kept -> unfinished.begins(label, kept), (done, total, what) -> {
                            written = done;
                            at(done, total, what);
                        });
            } catch (IOException | EditException e) {
                // A write that got no proper reply may still have happened.
                boolean unsure = e instanceof SynthException failure && !NOT_WRITTEN.contains(failure.reason());
                int touched = Math.min(all, written + (unsure ? 1 : 0));
                if (touched == 0) {
                    unfinished.ended();
                    throw e;
                }
                keep.accept(BankStep.of(label, plan, touched), false);
                throw new IOException(
                        Problems.sentence(e) + " So '" + label + "' stopped after " + written + " of "
                                + Words.count(all, "step") + ". Each patch is still on the synth or in the history. "
                                + advice,
                        e);
            }
            unfinished.ended();
            BankStep step = BankStep.of(label, plan, all);
            keep.accept(step, true);
            loaded.follow(synth.attached(), step);
            tell(plan.conversions());
        }

        /** Says them in one notice, since many would push each other off the screen. */
        void tell(List<String> sentences) {
            if (!sentences.isEmpty()) {
                workspace.notice(String.join(" ", sentences));
            }
        }

        @Override
        public void close() {
            if (task != null) {
                task.close();
            }
            if (namesAreStale) {
                synth.rereadNames();
            }
        }
    }
}
