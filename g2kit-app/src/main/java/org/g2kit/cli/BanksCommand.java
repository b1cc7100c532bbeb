package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Snapshot;
import org.g2kit.device.BankEntry;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Category;
import org.g2kit.model.Kind;
import org.g2kit.support.Json;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List what the synth's memory holds.")
final class BanksCommand extends Subcommand {
    @Mixin
    BankChoice choice = new BankChoice();

    @Option(names = "--json", description = "Print each line as JSON.")
    boolean json;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        List<Bank> banks = choice.banks();
        List<BankEntry> entries = Snapshot.list(g2.session(), banks);
        for (BankEntry entry : entries) {
            BankLocation at = entry.location();
            terminal.result(
                    json
                            ? Json.text(Json.object(
                                    "type",
                                    at.kind().word(),
                                    "bank",
                                    at.bank(),
                                    "location",
                                    at.location(),
                                    "name",
                                    entry.name(),
                                    "category",
                                    entry.category().toString()))
                            : String.format(
                                            Locale.ROOT,
                                            "%-5s %-6s  %-16s  %s",
                                            at.kind() == Kind.PATCH ? "patch" : "perf",
                                            at,
                                            entry.name(),
                                            entry.category().equals(Category.NONE) ? "" : entry.category())
                                    .stripTrailing());
        }
        if (entries.isEmpty()) {
            terminal.message("Nothing is stored there.");
        }
        return 0;
    }
}
