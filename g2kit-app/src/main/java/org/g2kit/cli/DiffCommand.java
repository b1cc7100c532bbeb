package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.edit.Differences;
import org.g2kit.format.Upgrade;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Say what differs between two files. Exit status 0 means the same, 1 different, 2 trouble.")
final class DiffCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "2")
    List<Path> files = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {

        List<String> differences = Differences.between(
                Upgrade.of(open(files.get(0)).document()).document(),
                Upgrade.of(open(files.get(1)).document()).document());
        differences.forEach(terminal::result);
        return differences.isEmpty() ? 0 : 1;
    }
}
