package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.edit.Words;
import org.g2kit.library.Library;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Choose the folders and zip archives that 'g2 find' and the editor search. They are never changed.")
final class LibraryCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "ACTION", description = "add, remove, list, rescan or rebuild.")
    String action = "";

    @Parameters(index = "1..*", paramLabel = "DIR")
    List<Path> folders = new ArrayList<>();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (!action.matches(folders.isEmpty() ? "list|rescan|rebuild" : "add|remove|list")) {
            throw new UsageException("Write 'g2 library add DIR', 'remove DIR', 'list', 'rescan' or 'rebuild'.");
        }
        Library library = g2.cleanup.add(new Library(g2.home().library()));
        if (action.equals("list")) {
            library.folders()
                    .forEach(folder -> terminal.result(folder + (Files.exists(folder) ? "" : " (not there now)")));
            return 0;
        } else if (action.equals("rebuild")) {
            library.forget();
        }
        for (Path folder : folders) {
            if (action.equals("add")) {
                library.add(folder);
            } else {
                library.remove(folder);
            }
        }
        int read = library.rescan(terminal.progress());
        int damaged = library.damaged().size();
        terminal.result("Read " + Words.count(read, "file") + ". The library has " + library.count()
                + " patches and performances."
                + (damaged == 0 ? "" : " 'g2 find --damaged' lists " + damaged + " that cannot be read."));
        return 0;
    }
}
