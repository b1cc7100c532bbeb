package org.g2kit.cli;

import java.io.IOException;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Load a slot or the performance from the synth's memory: g2 load A 8:1")
final class LoadCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A..D|perf")
    String slot = "";

    @Parameters(index = "1", paramLabel = "BANK:PLACE")
    String from = "";

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Address target = address(slot);
        BankLocation place = place(target.kind(), from);
        g2.session().memory().load(target, place);
        terminal.message("Loaded " + words(target) + " from " + place + ".");
        return 0;
    }
}
