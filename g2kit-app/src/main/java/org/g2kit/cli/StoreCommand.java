package org.g2kit.cli;

import java.io.IOException;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Store a slot or the performance in the synth's memory: g2 store A 8:1")
final class StoreCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A..D|perf", description = "The slot, or perf for the performance.")
    String slot = "";

    @Parameters(
            index = "1",
            paramLabel = "BANK:PLACE",
            description = "The place in memory, counted from 1 as on the panel.")
    String to = "";

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Address source = Places.address(slot);
        BankLocation place = Places.place(source.kind(), to);
        Plans.requireFreeOrForced(g2, place);
        g2.librarian().store(g2.session(), source, place);
        terminal.message("Stored " + Places.words(source) + " at " + place + ".");
        return 0;
    }
}
