package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.g2kit.collection.Folders;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.format.FormatException;
import org.g2kit.format.JsonFiles;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Document;
import org.g2kit.model.Variation;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a patch or performance: modules, values in their units, cables and assignments.")
final class ShowCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A patch or performance file, a path that 'g2 find' prints, or - for standard input.")
    String file = "";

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

        PatchPath path = PatchPath.parse(file);
        if (path.isFile() && Files.isDirectory(path.file())) {
            throw new FormatException(file + ": This is a folder, not a file. 'g2 info' lists what is in it.");
        }
        g2.inputs().reader().forEach(Folders.expand(file), item -> item, item -> {
            if (item instanceof Item.Sound sound) {
                show(sound, terminal);
            } else {
                g2.inputs().report((Item.Unused) item);
            }
        });
        return 0;
    }

    private void show(Item.Sound item, Terminal terminal) {
        Document document = item.document();
        item.warnings().forEach(terminal::message);
        if (json) {
            try {
                terminal.out().writeBytes(JsonFiles.toText(document).getBytes(UTF_8));
            } catch (FormatException e) {
                throw new UncheckedIOException(e);
            }
            return;
        }
        item.remarks().forEach(terminal::message);
        if (document.stamp().isOld()) {
            terminal.message("The file has version " + document.stamp().version()
                    + ", and is shown as it will sound after the upgrade to 23.");
        }
        new Listing(terminal::result, variation == null ? null : new Variation(variation - 1))
                .document(Upgrade.of(document).document());
    }
}
