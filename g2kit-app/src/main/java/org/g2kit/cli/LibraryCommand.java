package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.collection.Spelling;
import org.g2kit.edit.Words;
import org.g2kit.library.Found;
import org.g2kit.library.Library;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Choose the folders and zip archives that 'g2 find' and the editor search. Indexing changes nothing in them.")
final class LibraryCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "ACTION", description = "add, remove, list, rescan or rebuild.")
    String action = "";

    @Parameters(index = "1..*", paramLabel = "DIR", description = "The folders or zip archives to add or remove.")
    List<String> folders = new ArrayList<>();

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
        }
        boolean failed = false;
        for (String folder : folders) {
            try {
                if (action.equals("add")) {
                    library.add(Spelling.find(folder));
                } else {
                    library.remove(Spelling.find(folder));
                }
            } catch (FileSystemException e) {
                terminal.message(Problems.sentence(e));
                failed = true;
            }
        }
        if (failed && folders.size() == 1) {
            return 1;
        }
        Library.Scanned scanned =
                action.equals("rebuild") ? library.rebuild(terminal.progress()) : library.rescan(terminal.progress());
        scanned.absent().forEach(terminal::message);
        int damaged = library.damaged().size();
        long voices = library.countDx7();
        long count = library.count() - voices;
        terminal.result("Read " + Words.count(scanned.read(), "file") + ". The library has "
                + (count == 1 ? "1 patch or performance" : count + " patches and performances")
                + (voices == 0 ? "." : ", and " + Words.count(voices, Found.DX7_VOICE) + ".")
                + (damaged == 0 ? "" : " 'g2 find --damaged' lists " + damaged + " that cannot be read."));
        return failed ? 1 : 0;
    }
}
