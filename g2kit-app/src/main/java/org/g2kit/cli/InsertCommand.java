package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Move a stored patch to a place, and let the others make room. 'g2 put --insert' does the same with files.",
        customSynopsis = "g2 insert [OPTION...] [perf] FROM TO")
final class InsertCommand extends PlanCommand {
    @Parameters(
            arity = "2..3",
            paramLabel = "FROM TO",
            hideParamSyntax = true,
            description = {"The place that it has, and the one that it shall have, such as 8:9 and 8:1.", PERF})
    List<String> words = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        Places.OfKind given = Places.OfKind.of(words)
                .exactly(2, "Give the place that it has, and the one that it shall have: g2 insert 8:9 8:1");
        BankLocation from = given.place(0);
        BankLocation to = given.place(1);
        new Plans(g2, dryRun).move(Rearranging.insert(Plans.occupied(g2.session(), to), from, to));
        return 0;
    }
}
