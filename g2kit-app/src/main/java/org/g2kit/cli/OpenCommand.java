package org.g2kit.cli;

import java.io.IOException;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;

@Command(description = "Open the editor in your browser, on the attached G2 or else on the virtual one.")
final class OpenCommand extends Subcommand {
    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        throw new UsageException("Give a command. 'g2 --help' lists them.");
    }
}
