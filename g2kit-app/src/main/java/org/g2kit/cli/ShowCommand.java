package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.g2kit.format.Formats;
import org.g2kit.format.JsonFiles;
import org.g2kit.format.Opened;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Document;
import org.g2kit.model.Variation;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a patch or performance: modules, values in their units, cables and assignments.")
final class ShowCommand extends Subcommand {
    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    @Option(
            names = "--variation",
            paramLabel = "N",
            description = "Show variation 1 to 8, or 9 for init, instead of the selected one.")
    @Nullable
    Integer variation;

    @Option(names = "--json", description = "Print it as the text of a .json file.")
    boolean json;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (variation != null && (variation < 1 || variation > Variation.IN_FILES)) {
            throw new UsageException("--variation goes from 1 to 8, and 9 is init.");
        }
        for (Opened opened : Problems.with(file, () -> Formats.readAll(file))) {
            Document document = opened.document();
            if (json) {
                terminal.out().write(JsonFiles.toText(document).getBytes(UTF_8));
                continue;
            }
            opened.remarks().forEach(terminal::message);
            if (document.stamp().isOld()) {
                terminal.message("The file has version " + document.stamp().version()
                        + ", and is shown as it will sound after the upgrade to 23.");
            }
            new Listing(terminal::result, variation == null ? null : new Variation(variation - 1))
                    .document(Upgrade.of(document).document());
        }
        return 0;
    }
}
