package org.g2kit.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.g2kit.model.BankLocation;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Let two stored patches change places.",
        customSynopsis = "g2 swap [OPTION...] [perf] PLACE PLACE")
final class SwapCommand extends PlanCommand {
    @Parameters(
            arity = "2..3",
            paramLabel = "PLACE PLACE",
            hideParamSyntax = true,
            description = {"Two places, such as 8:1 and 8:2. One of them may be empty.", PERF})
    List<String> words = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        Places.OfKind given = Places.OfKind.of(words).exactly(2, "Give two places: g2 swap 8:1 8:2");
        List<BankLocation> both = List.of(given.place(0), given.place(1));
        Map<BankLocation, BankLocation> moves = new HashMap<>();
        for (int i = 0; i < both.size(); i++) {
            if (Plans.occupied(g2.session(), both.get(i)).contains(both.get(i))) {
                moves.put(both.get(i), both.get(1 - i));
            }
        }
        if (moves.isEmpty()) {
            throw new IOException("There is nothing at " + both.get(0) + " or at " + both.get(1) + ".");
        }
        new Plans(g2, dryRun).move(moves);
        return 0;
    }
}
