package org.g2kit.editor.intents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Remark;
import org.g2kit.backup.Restore;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Synth;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Words;
import org.g2kit.editor.api.BankIntent.BackUp;
import org.g2kit.editor.api.BankIntent.RestoreBackup;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.loop.LoopCaller;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.DocumentName;
import org.g2kit.editor.workspace.SafetyCopies;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.Librarian;
import org.g2kit.model.Performance;
import org.g2kit.protocol.Address;

/** Backs up and restores the synth, as tasks that take it one place at a time and can be cancelled. */
final class BackupHandlers {
    private final Workspace workspace;
    private final Librarian librarian;
    private final BankLock lock;
    private final Tasks tasks;
    private final EditorLoop loop;
    private final Background background;
    private final Transactions transactions;
    private final SafetyCopies copies;

    BackupHandlers(
            Services services, Librarian librarian, BankLock lock, Transactions transactions, SafetyCopies copies) {
        workspace = services.workspace();
        tasks = services.tasks();
        loop = services.loop();
        background = services.background();
        this.librarian = librarian;
        this.lock = lock;
        this.transactions = transactions;
        this.copies = copies;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(
                                BackUp.class,
                                (in, call) -> start("backup", run -> backUp(run, TypedText.path(in.folder()))))
                        .overtaken(),
                Route.deferred(
                                RestoreBackup.class,
                                (in, call) -> start("restore", run -> restore(run, TypedText.path(in.folder()), call)))
                        .overtaken());
    }

    /**
     * A backup or restore that is under way.
     *
     * @param revision that of the workspace when it began
     */
    private record Run(Tasks.Task task, SteppedSynth synth, int revision) {
        boolean isOnRealG2() {
            return synth.attached().role() == AttachedSynth.Role.REAL;
        }

        String synthName() {
            return isOnRealG2() ? "the G2" : "the virtual G2";
        }
    }

    @FunctionalInterface
    private interface Job {
        void run(Run run) throws IOException;
    }

    private CompletableFuture<?> start(String what, Job job) {
        AttachedSynth attached = lock.forChanging();
        AtomicInteger changed = new AtomicInteger();
        Tasks.Task task = tasks.startCancellable("Starting the " + what, () -> {
            // This comes after the step that may be under way, so the count is final.
            Future<?> unused = loop.submit(() -> {
                workspace.notice(cancelled(what, changed.get()));
                return true;
            });
        });
        lock.holdFor(task, what);
        SteppedSynth synth = new SteppedSynth(loop.checking(task::stopIfCancelled), workspace, attached, change -> {
            changed.incrementAndGet();
            change.run();
        });
        Run run = new Run(task, synth, workspace.revision());
        // Stores that were asked for before it come first.
        CompletableFuture<?> earlier = background.inOrder(() -> true);
        return background.write(() -> {
            try (task) {
                Synth.await(earlier);
                job.run(run);
            } catch (IOException e) {
                if (!task.isCancelled()) {
                    throw e;
                }
            } finally {
                if (changed.get() > 0) {
                    synth.rereadNames();
                }
            }
            return true;
        });
    }

    private static String cancelled(String what, int changed) {
        return changed == 0
                ? "The " + what + " was cancelled. Nothing was saved or changed."
                : "The " + what + " was cancelled after " + Words.count(changed, "place")
                        + ". What was there is kept in 'g2 history'. Restore again to finish.";
    }

    private void backUp(Run run, Path parent) throws IOException {
        Path folder = BackupFolder.datedFolder(parent.resolve(run.isOnRealG2() ? "G2 backup" : "Virtual G2 backup"));
        // A folder that cannot be written should fail before the long read.
        BackupFolder.prepare(folder, false);
        Snapshot snapshot;
        try {
            snapshot = Snapshot.readInSteps(run.synth(), Bank.all(), true, run.task());
            run.task().finish();
        } catch (IOException | RuntimeException e) {
            abandon(folder, e);
            throw e;
        }
        try (Tasks.Task writing = tasks.startHidden()) {
            writing.at(0, 0, "Writing the backup");
            BackupFolder.write(snapshot, folder, false);
        }
        workspace.notice("Saved " + snapshot + " of " + run.synthName() + " in " + folder + ".");
        if (!snapshot.damaged().isEmpty()) {
            throw new IOException("The backup lacks what could not be read: "
                    + snapshot.damaged().stream()
                            .map(place -> place.kind().word() + " " + place)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }

    private static void abandon(Path folder, Exception reason) {
        try {
            BackupFolder.abandon(folder);
        } catch (IOException e) {
            reason.addSuppressed(e);
        }
    }

    private void restore(Run run, Path folder, Call call) throws IOException {
        BackupContents backup = BackupContents.read(folder, List.of(), false);
        List<Remark> remarks = new ArrayList<>(backup.remarks());
        Restore plan = Restore.plan(run.synth(), backup.snapshot(), run.task(), remarks::add);
        run.task().stopIfCancelled();
        String problems = remarks.stream()
                .filter(Remark::problem)
                .map(problem -> "\n" + problem)
                .collect(Collectors.joining());
        if (plan.describe().isEmpty() && problems.isEmpty()) {
            workspace.notice("There is nothing to do: " + run.synthName() + " already holds that backup.");
            return;
        } else if (plan.describe().isEmpty()) {
            throw new IOException("Nothing was changed. This cannot be restored:" + problems);
        }
        List<DocumentName> unsaved =
                plan.changesPerformance() ? workspace.documents().unsavedWithin(Address.SYSTEM) : List.of();
        call.requireConsent(
                new Question.RestorePlan(run.synthName(), unsaved, remarks, plan.describe(), plan.summary()));
        librarian.carryOut(run.synth(), plan.banksOnly(), run.task()).forEach(workspace::notice);
        run.task().finish();
        if (plan.changesPerformance() || plan.changesSettings()) {
            // Slots that the plan did not name stay, whatever the user has done to them since.
            Optional<Performance> slots = backup.snapshot().performance().filter(any -> plan.changesPerformance());
            Snapshot wanted = new Snapshot(
                    new TreeSet<>(), new TreeMap<>(), slots, backup.snapshot().settings(), List.of());
            try {
                Synth.await(transactions.run(call, editor -> restoreSlotsAndSettings(run, editor, wanted)));
            } catch (EditException e) {
                throw new IOException(
                        "The banks are restored, but not the four slots and the settings. " + e.getMessage() + problems,
                        e);
            }
        }
        if (!problems.isEmpty()) {
            throw new IOException("All was restored and read back, except for this:" + problems);
        }
        workspace.notice("Restored, and read back.");
    }

    private void restoreSlotsAndSettings(Run run, LoopCaller editor, Snapshot wanted) throws IOException {
        editor.run(() -> {
            workspace.refresh(Address.SYSTEM);
            if (wanted.performance().isPresent() && workspace.revision() != run.revision()) {
                throw new EditException("You have been editing meanwhile. To overwrite that too, restore again.");
            }
        });
        SteppedSynth synth = new SteppedSynth(editor, workspace, run.synth().attached());
        // This is planned afresh, so that the copy has the slots as they are now.
        Restore plan = Restore.plan(synth, wanted, Progress.NONE, problem -> workspace.notice(problem.toString()));
        if (plan.changesPerformance()) {
            editor.call(() -> copies.mutatorSounds(Address.SYSTEM)).run();
        }
        // The synth announces each change of mode on the way as if it came from its panel.
        SteppedSynth replacing = synth.aroundChanges(change ->
                workspace.replace("Restore the performance", Address.SYSTEM, () -> workspace.loadingOnPanel(change)));
        librarian
                .carryOut(plan.changesPerformance() ? replacing : synth, plan, Progress.NONE)
                .forEach(workspace::notice);
    }
}
