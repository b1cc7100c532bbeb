package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.BackupFolder;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Remark;
import org.g2kit.backup.Restore;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Session;
import org.g2kit.edit.Words;
import org.g2kit.format.FileFormat;
import org.g2kit.model.BankLocation;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Make the synth hold what a backup holds. Places that the backup's banks leave empty are cleared.",
            "It shows its plan and asks first, keeps what it overwrites in the history, and reads back what it writes. After an interruption, run it again."
        })
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A backup of g2kit or of Clavia's editor, or one .pchList.")
    Path source = Path.of("");

    @Mixin
    BankChoice choice = new BankChoice();

    @Option(
            names = "--into",
            paramLabel = "N",
            description = "Restore the bank into this one. Several keep their distances.")
    @Nullable
    Integer into;

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask.")
    boolean yes;

    @Option(names = "--dry-run", description = "Only show the plan.")
    boolean dryRun;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        List<Bank> chosen = choice.chosen();
        if (Files.isDirectory(source)
                && !BackupFolder.isOne(source)
                && source.toRealPath().startsWith(safetyCopies(g2))) {
            throw new IOException(
                    source
                            + " is part of the history, not a backup. 'g2 history' lists what it holds, and 'g2 history restore N' puts that back.");
        } else if (FileFormat.ZIP.matches(source.toString()) && Files.isRegularFile(source)) {
            throw new IOException(source + " is a zip archive. Unpack it, and restore the folder.");
        }
        BackupContents backup = BackupContents.read(source, chosen, g2.force);
        backup.remarks().forEach(remark -> terminal.message(remark.toString()));
        List<Remark> problems = new ArrayList<>(backup.problems());
        Snapshot wanted = into == null ? backup.snapshot() : moved(backup.snapshot(), chosen, into);
        if (!problems.isEmpty()
                && wanted.places().isEmpty()
                && wanted.performance().isEmpty()
                && wanted.damaged().size() == wanted.banks().size() * BankLocation.PER_BANK) {
            throw new IOException("Nothing of that can be restored, so nothing was changed.");
        }
        Session session = g2.session();
        Restore restore = Restore.plan(session, wanted, terminal.progress(), problem -> {
            problems.add(problem);
            terminal.message(problem.toString());
        });
        List<String> plan = restore.describe();
        plan.forEach(terminal::result);
        if (!problems.isEmpty()) {
            terminal.message(Words.count(problems.size(), "thing")
                    + ", named above, cannot be restored. What the G2 has there is left alone.");
        }
        terminal.result(restore.summary());
        if (!dryRun && !plan.isEmpty()) {
            if (!yes && !terminal.confirm("Change " + g2.whose() + " like this?")) {
                throw new IOException("Nothing was changed. Answer y, or add --yes.");
            }
            g2.librarian().carryOut(session, restore, terminal.progress()).forEach(terminal::message);
            terminal.result(
                    problems.isEmpty()
                            ? "Restored, and read back."
                            : "Restored and read back, except for what is named above.");
        }
        return problems.isEmpty() ? 0 : 1;
    }

    private static Path safetyCopies(G2 g2) throws IOException {
        Path folder = g2.home().safetyCopies();
        return Files.exists(folder) ? folder.toRealPath() : folder;
    }

    private static Snapshot moved(Snapshot backup, List<Bank> chosen, int into) {
        SortedSet<Bank> banks = chosen.isEmpty() ? backup.banks() : new TreeSet<>(chosen);
        if (banks.isEmpty()) {
            return backup.only(banks);
        } else if ((chosen.isEmpty() && banks.size() > 1)
                || banks.first().kind() != banks.last().kind()) {
            throw new UsageException("--into needs to know which bank: add --bank N or --perf-bank N.");
        }
        return UsageException.parsing(() -> backup.into(
                bank -> new Bank(bank.kind(), bank.number() - banks.first().number() + into)));
    }
}
