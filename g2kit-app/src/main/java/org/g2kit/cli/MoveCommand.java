package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import org.g2kit.device.BankEntry;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Move stored patches to other places, and leave the old ones empty.",
        customSynopsis = "g2 move [OPTION...] [perf] FROM TO")
final class MoveCommand extends PlanCommand {
    @Parameters(
            arity = "2..3",
            paramLabel = "FROM TO",
            hideParamSyntax = true,
            description = {"A place such as 8:1 or a range such as 8:1-16, and the place where it shall start.", PERF})
    List<String> words = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        Places.OfKind given = Places.OfKind.of(words)
                .exactly(2, "Give the place or range to move, and the place to move it to: g2 move 8:1 9:1");
        Places.Range from = given.range(0);
        BankLocation to = given.place(1);
        List<BankLocation> occupied =
                from.occupied(g2.session()).stream().map(BankEntry::location).toList();
        if (occupied.isEmpty()) {
            throw new IOException("There is nothing at " + from + ".");
        }
        new Plans(g2, dryRun).move(Rearranging.move(occupied, from.first(), to));
        return 0;
    }
}
