package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import org.g2kit.librarian.Rearranging;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Text;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Give a stored patch or performance another name.",
        customSynopsis = "g2 rename [OPTION...] [perf] PLACE NAME")
final class RenameCommand extends PlanCommand {
    @Parameters(
            arity = "2..3",
            paramLabel = "PLACE NAME",
            hideParamSyntax = true,
            description = {"A place such as 8:1, and a name of up to 16 characters.", PERF})
    List<String> words = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        Places.OfKind given = Places.OfKind.of(words)
                .exactly(2, "Give a place and a name. A name with spaces goes in quotes: g2 rename 8:1 \"Warm pad\"");
        BankLocation place = given.place(0);
        String typed = given.words().get(1);
        if (typed.isBlank() || Text.fit(typed, Integer.MAX_VALUE).length() > Text.MAX_NAME) {
            throw new UsageException("A name on the G2 has 1 to 16 characters, and '" + typed + "' does not.");
        }
        new Plans(g2, dryRun)
                .rename(Rearranging.rename(g2.session(), place, Upload.plainName(typed, terminal::message)));
        return 0;
    }
}
