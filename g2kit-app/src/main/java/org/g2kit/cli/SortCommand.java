package org.g2kit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Sort a bank, and close its gaps. Pad 2 comes before Pad 10.",
        customSynopsis = "g2 sort [OPTION...] [perf] BANK...")
final class SortCommand extends PlanCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "BANK...",
            hideParamSyntax = true,
            description = {"Banks such as 8 or 1-4, each sorted by itself, or part of one such as 8:1-16.", PERF})
    List<String> words = List.of();

    @Option(names = "--by", paramLabel = "ORDER", description = "name, or category and then name (${DEFAULT-VALUE}).")
    String by = "name";

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        Places.OfKind given = Places.OfKind.of(words);
        Rearranging.Order order = Arrays.stream(Rearranging.Order.values())
                .filter(each -> each.name().equalsIgnoreCase(by))
                .findFirst()
                .orElseThrow(() -> new UsageException("--by takes name or category."));
        List<Places.Range> ranges = new ArrayList<>();
        for (String word : given.words()) {
            ranges.addAll(
                    word.contains(":")
                            ? List.of(Places.range(given.kind(), word))
                            : Places.banks(given.kind(), word).stream()
                                    .map(bank -> new Places.Range(bank.at(1), bank.at(BankLocation.PER_BANK)))
                                    .toList());
        }
        List<BankLocation> places =
                ranges.stream().flatMap(range -> range.places().stream()).toList();
        if (Set.copyOf(places).size() < places.size()) {
            throw new UsageException("These overlap. Name each place once.");
        }
        Map<BankLocation, BankLocation> moves = new HashMap<>();
        for (Places.Range range : ranges) {
            moves.putAll(Rearranging.sort(range.occupied(g2.session()), range.first(), order));
        }
        new Plans(g2, dryRun).move(moves);
        return 0;
    }
}
