package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.g2kit.client.Session;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Empty a place in the synth's memory, keeping a copy in your data folder.",
        customSynopsis = "g2 clear [perf] BANK:PLACE")
final class ClearCommand extends Subcommand {
    @Parameters(arity = "1..2", paramLabel = "[perf] BANK:PLACE")
    List<String> words = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        BankLocation place = place(
                words.size() == 1 || words.get(0).equals("patch")
                        ? Kind.PATCH
                        : address(words.get(0)).kind(),
                words.get(words.size() - 1));
        Session session = g2.session();
        Optional<Path> copy = g2.home().keep(session, List.of(place));
        session.memory().clear(place);
        terminal.message("Cleared " + words(place)
                + copy.map(folder -> ". What was there is saved in " + folder + ".")
                        .orElse(", which held nothing that could be read."));
        return 0;
    }
}
