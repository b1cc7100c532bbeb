package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.g2kit.backup.BankPlan;
import org.g2kit.model.BankLocation;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Empty places in the synth's memory. What they held is kept in the history.",
        customSynopsis = "g2 clear [OPTION...] [perf] PLACE...")
final class ClearCommand extends PlanCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "PLACE...",
            hideParamSyntax = true,
            description = {"Places such as 8:1, or ranges such as 8:1-16. A whole bank is 8:1-128.", PERF})
    List<String> words = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        Places.OfKind given = Places.OfKind.of(words);
        List<BankLocation> places = IntStream.range(0, given.words().size())
                .mapToObj(given::range)
                .flatMap(range -> range.places().stream())
                .distinct()
                .toList();
        if (places.size() > 1 || dryRun) {
            new Plans(g2, dryRun)
                    .carryOut(BankPlan.of(g2.session(), Map.of(), List.of(), places, terminal.briefProgress()), false);
        } else {
            BankLocation place = places.get(0);
            terminal.message(
                    g2.librarian().clear(g2.session(), place)
                            ? "Cleared " + Places.words(place) + "."
                            : "The " + Places.words(place) + " is empty now. There was nothing to keep.");
        }
        return 0;
    }
}
