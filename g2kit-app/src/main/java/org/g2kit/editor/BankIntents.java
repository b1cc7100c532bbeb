package org.g2kit.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.Bank;
import org.g2kit.backup.BankPlan;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Remark;
import org.g2kit.backup.Restore;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Synth;
import org.g2kit.edit.EditException;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;

/** The synth's memory. Whatever is overwritten or cleared is named first, and kept in the history. */
final class BankIntents {
    private final Workspace workspace;
    private final Librarian librarian;
    private final Progress progress;

    BankIntents(Workspace workspace, Librarian librarian, FileIntents files, Progress progress, Intents intents) {
        this.workspace = workspace;
        this.librarian = librarian;
        this.progress = progress;
        intents.on("load", in -> {
            BankLocation place = in.place("place");
            Address target = target(in, place);
            files.consentToReplace(in, target);
            workspace.replace("Load " + place, target, () -> run(session -> librarian.load(session, target, place)));
        });
        intents.on("store", this::store);
        intents.on("clear", in -> {
            BankLocation place = in.place("place");
            in.consent(
                    "This clears " + holder(place).orElseThrow(() -> empty(place))
                            + ". A copy is kept in 'g2 history'.",
                    "Clear");
            run(session -> librarian.clear(session, place));
        });
        intents.on(
                "renameStored",
                in -> carryOut(
                        Entry.Fate.RENAMED,
                        session ->
                                Rearranging.rename(session, in.place("place"), in.plainText("name", Text.MAX_NAME))));
        intents.on("moveStored", in -> {
            if (!in.place("to").equals(in.place("place"))) {
                consentToOverwrite(in, in.place("to"));
                carryOut(
                        Entry.Fate.REPLACED,
                        session -> BankPlan.of(
                                session,
                                Map.of(in.place("place"), in.place("to")),
                                List.of(),
                                List.of(),
                                Progress.NONE));
            }
        });
        intents.on("backup", this::backup);
        intents.on("restore", this::restore);
    }

    private static Address target(Intent in, BankLocation place) {
        return place.kind() == Kind.PATCH ? Address.of(in.slot()) : Address.SYSTEM;
    }

    private static EditException empty(BankLocation place) {
        return new EditException("There is nothing at " + place + ".");
    }

    private <T> T call(Synth.Task<T> task) throws IOException {
        if (!workspace.connection().role.hasMemory()) {
            throw new EditException(workspace.connection().role.absence() + ", so its memory cannot be reached now.");
        }
        return workspace.await(workspace.synth().call(task));
    }

    private void run(Synth.Action action) throws IOException {
        call(session -> {
            action.run(session);
            return true;
        });
    }

    /** Asked of the synth, because the name lists may still be on their way. */
    private Optional<String> holder(BankLocation place) throws IOException {
        return call(session -> session.memory().list(place.kind(), place.bank())).stream()
                .filter(entry -> entry.location().equals(place))
                .findFirst()
                .map(entry -> "the " + place.kind().word() + " '" + entry.name() + "' at " + place);
    }

    private void consentToOverwrite(Intent in, BankLocation place) throws IOException {
        holder(place)
                .ifPresent(
                        old -> in.consent("This overwrites " + old + ". A copy is kept in 'g2 history'.", "Overwrite"));
    }

    private void store(Intent in) throws IOException {
        BankLocation place = in.place("place");
        Address source = target(in, place);
        consentToOverwrite(in, place);
        workspace.refresh(source);
        run(session -> librarian.store(session, source, place));
        for (Address address : Address.ALL) {
            if ((address == source || source == Address.SYSTEM)
                    && workspace.work().origin(address).file() == null) {
                workspace.setOrigin(
                        address,
                        workspace
                                .work()
                                .origin(address)
                                .storedAs(workspace.work().document(address)));
            }
        }
    }

    private void carryOut(Entry.Fate replaced, Synth.Task<BankPlan> planning) throws IOException {
        call(session -> {
                    BankPlan plan = planning.run(session);
                    librarian.carryOut(session, plan, replaced, Progress.NONE);
                    return plan.notes();
                })
                .forEach(workspace::notice);

        workspace.await(workspace.synth().readNames(true));
    }

    private String whose() {
        return workspace.connection().role == Connection.Role.REAL ? "the G2" : "the virtual G2";
    }

    private void backup(Intent in) throws IOException {
        Path folder = BackupFolder.datedFolder(in.path()
                .resolve(workspace.connection().role == Connection.Role.REAL ? "G2 backup" : "Virtual G2 backup"));
        Snapshot snapshot = call(session -> {
            BackupFolder.prepare(folder, false);
            return Snapshot.read(session, Bank.all(), true, progress);
        });
        BackupFolder.write(snapshot, folder, false);
        workspace.notice("Saved " + snapshot + " of " + whose() + " in " + folder + ".");
        if (!snapshot.damaged().isEmpty()) {
            throw new IOException("The backup lacks what could not be read: "
                    + snapshot.damaged().stream()
                            .map(place -> place.kind().word() + " " + place)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }

    private void restore(Intent in) throws IOException {
        BackupContents backup = BackupContents.read(in.path(), List.of(), false);
        List<Remark> remarks = new ArrayList<>(backup.remarks());
        Restore restore = call(session -> Restore.plan(session, backup.snapshot(), progress, remarks::add));
        String problems = remarks.stream()
                .filter(Remark::problem)
                .map(problem -> "\n" + problem)
                .collect(Collectors.joining());
        if (restore.describe().isEmpty() && problems.isEmpty()) {
            workspace.notice("There is nothing to do: " + whose() + " already holds that backup.");
            return;
        } else if (restore.describe().isEmpty()) {
            throw new IOException("Nothing was changed. This cannot be restored:" + problems);
        }
        in.consent(
                "Restoring changes " + whose() + " like this. What is overwritten is first kept in 'g2 history'.\n\n"
                        + Stream.concat(remarks.stream().map(Remark::toString), restore.describe().stream())
                                .collect(Collectors.joining("\n"))
                        + "\n\n" + restore.summary(),
                "Restore");
        Workspace.Action action = () ->
                call(session -> librarian.carryOut(session, restore, progress)).forEach(workspace::notice);
        workspace.refresh(Address.SYSTEM);
        if (restore.changesPerformance()) {
            // The synth announces each change of mode on the way as if it came from its panel.
            workspace.replace("Restore the performance", Address.SYSTEM, () -> workspace.loadingOnPanel(action));
        } else {
            action.run();
        }
        workspace.await(workspace.synth().readNames(true));
        if (!problems.isEmpty()) {
            throw new IOException("All was restored and read back, except for this:" + problems);
        }
        workspace.notice("Restored, and read back.");
    }
}
