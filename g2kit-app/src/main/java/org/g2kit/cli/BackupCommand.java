package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Session;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Save all banks, the current performance and the synth settings in a folder.")
final class BackupCommand extends Subcommand {
    @Parameters(
            paramLabel = "DIR",
            description = "A new or empty folder. With --force, an earlier backup in it is moved aside.")
    Path folder = Path.of("");

    @Mixin
    BankChoice choice = new BankChoice();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        List<Bank> banks = choice.banks();
        Session session = g2.session();
        BackupFolder.prepare(folder, g2.force);
        Snapshot snapshot = Snapshot.read(session, banks, choice.isAll(), terminal.progress());
        BackupFolder.write(snapshot, folder, g2.force);
        terminal.result("Saved " + snapshot + " of " + g2.whose() + " in " + folder + ".");
        snapshot.damaged()
                .forEach(place -> terminal.message(
                        "The " + Places.words(place) + " cannot be read, so it is not in the backup."));
        return snapshot.damaged().isEmpty() ? 0 : 1;
    }
}
