package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Restore;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Session;
import org.g2kit.edit.Words;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Make the synth hold what a backup holds. Places that the backup's banks leave empty are cleared.",
            "It shows its plan and asks first, saves what it overwrites, and reads back what it writes. After an interruption, run it again."
        })
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A backup of g2kit or of Clavia's editor, or one .pchList.")
    Path source = Path.of("");

    @Mixin
    BankChoice choice = new BankChoice();

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask.")
    boolean yes;

    @Option(names = "--dry-run", description = "Only show the plan.")
    boolean dryRun;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        List<Bank> banks = choice.banks();
        Snapshot backup = BackupFolder.read(source);
        for (Bank bank : choice.isAll() ? List.<Bank>of() : banks) {
            if (!backup.banks().contains(bank)) {
                throw new IOException(source + " has no " + bank + ". Nothing was changed.");
            }
        }
        Session session = g2.session();
        Restore restore = Restore.plan(session, choice.isAll() ? backup : backup.only(banks), terminal.progress());
        List<String> plan = restore.describe();
        plan.forEach(terminal::result);
        terminal.result(Words.count(plan.size(), "change") + "; " + Words.count(restore.alreadyRight(), "place")
                + " already right.");
        if (dryRun || plan.isEmpty()) {
            return 0;
        } else if (!yes
                && !terminal.confirm("Change the " + (session.isVirtual() ? "virtual " : "") + "G2 like this?")) {
            throw new IOException("Nothing was changed. Answer y, or add --yes.");
        }
        Path safety = g2.home().safetyCopy("Before restore");
        if (restore.overwrites()) {
            terminal.message("What is overwritten is first saved in " + safety + ".");
        }
        restore.run(session, safety, terminal.progress()).forEach(terminal::message);
        terminal.result("Restored, and read back.");
        return 0;
    }
}
