package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import org.g2kit.collection.Item;
import org.g2kit.edit.Differences;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Document;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "g2 diff [--force] [--debug] FILE FILE",
        description = "Say what differs between two files. Exit status 0 means the same, 1 different, 2 trouble.")
final class DiffCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE FILE",
            hideParamSyntax = true,
            arity = "1..*",
            description = "The earlier file, and the later one. One of them may be - for standard input.")
    List<String> files = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (files.size() != 2) {
            throw new UsageException("Give two files to compare.");
        }
        List<String> differences = Differences.between(read(g2, files.get(0)), read(g2, files.get(1)));
        differences.forEach(terminal::result);
        return differences.isEmpty() ? 0 : 1;
    }

    private static Document read(G2 g2, String file) throws IOException {
        Item.Sound item = g2.inputs().one(file);
        if (item.document().stamp().isOld()) {
            g2.inputs()
                    .say(
                            item.path(),
                            List.of("It has version " + item.document().stamp().version()
                                    + ", and is compared as it will be after the upgrade to 23."));
        }
        return Upgrade.of(item.document()).document();
    }

    @Override
    int failure() {
        return 2;
    }
}
