package org.g2kit.cli;

import java.io.IOException;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Load a slot or the performance from the synth's memory: g2 load A 8:1")
final class LoadCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "A..D|perf",
            description = "The slot, or perf for all four. What it held is kept in the history.")
    String slot = "";

    @Parameters(
            index = "1",
            paramLabel = "BANK:PLACE",
            description = "The place in memory, counted from 1 as on the panel.")
    String from = "";

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Address target = Places.address(slot);
        BankLocation place = Places.place(target.kind(), from);
        g2.librarian().load(g2.session(), target, place);
        terminal.message("Loaded " + Places.words(target) + " from " + place + ".");
        return 0;
    }
}
