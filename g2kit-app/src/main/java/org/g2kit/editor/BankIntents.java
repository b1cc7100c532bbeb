package org.g2kit.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Progress;
import org.g2kit.backup.Restore;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Synth;
import org.g2kit.device.Stored;
import org.g2kit.edit.Differences;
import org.g2kit.edit.EditException;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.support.Home;

/** The synth's memory. Whatever is overwritten or cleared is named first, and saved in the data folder. */
final class BankIntents {
    private final Workspace workspace;
    private final Home home;
    private final Progress progress;

    BankIntents(Workspace workspace, Home home, FileIntents files, Progress progress, Intents intents) {
        this.workspace = workspace;
        this.home = home;
        this.progress = progress;
        intents.on("load", in -> {
            BankLocation place = in.place("place");
            Address target = target(in, place);
            files.consentToReplace(in, target);
            workspace.replace(
                    "Load " + place,
                    target,
                    () -> run(session -> session.memory().load(target, place)));
        });
        intents.on("store", this::store);
        intents.on("clear", in -> {
            BankLocation place = in.place("place");
            in.consent(
                    "This clears " + holder(place).orElseThrow(() -> empty(place))
                            + ". A copy is kept in your data folder.",
                    "Clear");
            run(session -> {
                home.keep(session, List.of(place));
                session.memory().clear(place);
            });
        });
        intents.on(
                "renameStored",
                in -> rewrite(in.place("place"), in.place("place"), Optional.of(in.plainText("name", Text.MAX_NAME))));
        intents.on("moveStored", in -> {
            if (!in.place("to").equals(in.place("place"))) {
                consentToOverwrite(in, in.place("to"));
                rewrite(in.place("place"), in.place("to"), Optional.empty());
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
                .ifPresent(old ->
                        in.consent("This overwrites " + old + ". A copy is kept in your data folder.", "Overwrite"));
    }

    private void store(Intent in) throws IOException {
        BankLocation place = in.place("place");
        Address source = target(in, place);
        consentToOverwrite(in, place);
        workspace.refresh(source);
        run(session -> {
            home.keep(session, List.of(place));
            session.memory().store(source, place);
        });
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

    /** The old place is cleared only once the new one has been read back. */
    private void rewrite(BankLocation from, BankLocation to, Optional<String> name) throws IOException {
        run(session -> {
            Stored old = session.memory().read(from).orElseThrow(() -> empty(from));
            home.keep(session, Stream.of(from, to).distinct().toList());
            session.memory().write(new Stored(to, name.orElse(old.name()), old.body()));
            if (!from.equals(to)) {
                Stored written = session.memory().read(to).orElseThrow(() -> empty(to));
                if (!Differences.between(old.document(), written.document()).isEmpty()) {
                    throw new IOException(
                            to + " does not read back as it was written, so " + from + " was left as it is.");
                }
                session.memory().clear(from);
            }
        });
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
        Snapshot backup = BackupFolder.read(in.path());
        Restore restore = call(session -> Restore.plan(session, backup, progress));
        if (restore.describe().isEmpty()) {
            workspace.notice("There is nothing to do: " + whose() + " already holds that backup.");
            return;
        }
        in.consent(
                "Restoring changes " + whose()
                        + " like this. What is overwritten is first saved in your data folder.\n\n"
                        + String.join("\n", restore.describe()),
                "Restore");
        Workspace.Action action =
                () -> call(session -> restore.run(session, home.safetyCopy("Before restore"), progress))
                        .forEach(workspace::notice);
        workspace.refresh(Address.SYSTEM);
        if (restore.changesPerformance()) {
            workspace.replace("Restore the performance", Address.SYSTEM, action);
        } else {
            action.run();
        }
        workspace.await(workspace.synth().readNames(true));
        workspace.notice("Restored, and read back.");
    }
}
