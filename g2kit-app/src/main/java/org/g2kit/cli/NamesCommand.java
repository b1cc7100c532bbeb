package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.g2kit.backup.BackupContents;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Remark;
import org.g2kit.backup.Snapshot;
import org.g2kit.collection.PatchPath;
import org.g2kit.device.BankEntry;
import org.g2kit.edit.Words;
import org.g2kit.format.WholeFile;
import org.g2kit.librarian.DawNames;
import org.g2kit.model.Category;
import org.g2kit.model.Kind;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write the names in the synth's memory for a DAW, as a .midnam or a .reabank file.")
final class NamesCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A .midnam file, a .reabank file for REAPER, or - for standard output.")
    String file = "";

    @Mixin
    BankChoice choice = new BankChoice();

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "Take the names from a backup or a bank list, rather than from the synth.")
    @Nullable
    Path from;

    @Option(names = "--to", paramLabel = "EXT", description = "With - for FILE: midnam, unless you say reabank.")
    @Nullable
    String to;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        boolean toStream = file.equals(PatchPath.STREAM);
        String form = (toStream ? Objects.requireNonNullElse(to, "midnam") : file.substring(file.lastIndexOf('.') + 1))
                .toLowerCase(Locale.ROOT);
        if (!form.matches("midnam|reabank") || (to != null && !to.equalsIgnoreCase(form))) {
            throw new UsageException("The file has to end in .midnam or .reabank, and --to has to agree with it.");
        } else if (!toStream) {
            WholeFile.checkTarget(Path.of(file), g2.force);
        }
        List<Bank> banks = choice.banks();
        List<Remark> problems = new ArrayList<>();
        List<BankEntry> entries =
                from == null ? Snapshot.list(g2.session(), banks) : inBackup(from, g2.force, problems);
        problems.forEach(problem -> terminal.message(problem.toString()));
        if (form.equals("reabank")
                && entries.stream()
                                .map(entry -> entry.location().kind())
                                .distinct()
                                .count()
                        > 1) {
            entries = entries.stream()
                    .filter(entry -> entry.location().kind() == Kind.PATCH)
                    .toList();
            terminal.message(
                    "The performances are left out, as their banks have the same numbers. --perf-bank 1-8 gives them a file of their own.");
        }
        if (entries.isEmpty()) {
            throw new IOException("Nothing is stored there, so no file was written.");
        }
        g2.write(form.equals("midnam") ? DawNames.midnam(entries) : DawNames.reabank(entries), file);
        terminal.message("Wrote " + Words.count(entries.size(), "name") + (toStream ? "." : " to " + file + "."));
        return problems.isEmpty() ? 0 : 1;
    }

    private List<BankEntry> inBackup(Path source, boolean despiteChecksum, List<Remark> problems) throws IOException {
        BackupContents backup = BackupContents.read(source, choice.chosen(), despiteChecksum);
        problems.addAll(backup.problems());
        return backup.snapshot().places().values().stream()
                .map(stored -> new BankEntry(stored.location(), stored.name(), Category.NONE))
                .toList();
    }
}
