package org.g2kit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.daemon.OneShot;
import org.g2kit.daemon.Target;
import org.g2kit.support.Terminal;
import org.g2kit.support.Versions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run a command of g2-cli. The launcher g2-cli is short for this.",
        mixinStandardHelpOptions = true,
        versionProvider = CliCommand.Version.class,
        footer = {"", "'g2-cli commands' lists the commands, and docs/daemon.md describes them."})
final class CliCommand extends Subcommand {
    @Option(names = "--json", description = "Print failures as JSON on stdout.")
    boolean json;

    @Parameters(paramLabel = "COMMAND [ARG]", description = "A command of the daemon, and its arguments.")
    List<String> words = new ArrayList<>();

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"g2-cli version " + Versions.ours()};
        }
    }

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (words.isEmpty()) {
            throw new IOException("Give a command. 'g2-cli --help' shows how.");
        } else if (words.get(0).equals("daemon")) {
            return DaemonCommand.serve(g2, words.subList(1, words.size()));
        }
        Target target = DaemonCommand.target(g2, List.of());
        if (g2.virtual != null && !words.get(0).equals("list-devices")) {
            g2.connector();
        }
        return new OneShot(target, terminal, g2.cleanup, json, g2.debug).run(words);
    }
}
