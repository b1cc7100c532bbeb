package org.g2kit.cli;

import java.io.IOException;
import org.g2kit.client.Session;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Address;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Store a slot or the performance in the synth's memory: g2 store A 8:1")
final class StoreCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A..D|perf")
    String slot = "";

    @Parameters(index = "1", paramLabel = "BANK:PLACE")
    String to = "";

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Address source = address(slot);
        BankLocation place = place(source.kind(), to);
        Session session = g2.session();
        makeRoom(g2, session, place);
        session.memory().store(source, place);
        terminal.message("Stored " + words(source) + " at " + place + ".");
        return 0;
    }
}
