package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.library.Found;
import org.g2kit.library.Library;
import org.g2kit.support.Json;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Search the names, notes, categories, module types, folders and file names of your library. DX7 voices are marked as such, and 'g2 import' takes their paths.",
            "Every word has to match. Start one with name:, notes:, category:, module: or path: to look only there. Exit status 1 means that nothing was found."
        })
final class FindCommand extends Subcommand {
    @Parameters(
            paramLabel = "QUERY",
            description = "Words, or parts of words. warm* finds those that start so, and tb303 finds TB-303.")
    List<String> words = new ArrayList<>();

    @Option(
            names = "--duplicates",
            description = "List the copies of each patch, also with another name, layout, category or version.")
    boolean duplicates;

    @Option(names = "--damaged", description = "List the files that cannot be read.")
    boolean damaged;

    @Option(names = "--limit", paramLabel = "N", description = "Show at most this many (${DEFAULT-VALUE}).")
    int limit = 200;

    @Option(names = "--no-rescan", description = "Do not look for changed files first.")
    boolean noRescan;

    @Option(names = "--json", description = "Print each line as JSON.")
    boolean json;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        if (words.isEmpty() != (duplicates || damaged) || (duplicates && damaged)) {
            throw new UsageException("Give one of these: words to search for, --duplicates, or --damaged.");
        } else if (limit < 1 || limit > 1_000_000) {
            throw new UsageException("--limit goes from 1 to 1000000.");
        }

        Library library = g2.cleanup.add(new Library(g2.home().library()));
        if (library.folders().isEmpty()) {
            throw new IOException("The library is empty. Add your patch folders with 'g2 library add DIR'.");
        } else if (!noRescan || library.needsScan()) {
            library.rescanIfIdle(terminal.progress())
                    .map(Library.Scanned::absent)
                    .orElse(List.of("Another g2 is reading the folders just now, so the newest files may be missing."))
                    .forEach(terminal::message);
        } else {
            library.folders().stream()
                    .filter(folder -> !Files.exists(folder))
                    .forEach(folder -> terminal.message(folder + " is not there now."));
        }
        List<Found> found = duplicates
                ? library.duplicates().stream().flatMap(List::stream).toList()
                : damaged ? library.damaged() : library.search(String.join(" ", words), limit + 1);
        boolean cut = !words.isEmpty() && found.size() > limit;
        for (int i = 0; i < (cut ? limit : found.size()); i++) {
            if (duplicates
                    && !json
                    && i > 0
                    && !found.get(i).meaning().equals(found.get(i - 1).meaning())) {
                terminal.result("");
            }
            terminal.result(line(found.get(i)));
        }
        if (cut || found.isEmpty()) {
            terminal.message(cut ? "There are more. Add a word, or raise --limit." : "Nothing was found.");
        }
        return found.isEmpty() ? 1 : 0;
    }

    private String line(Found found) {
        if (!found.error().isEmpty()) {
            return json
                    ? Json.text(Json.object("path", found.place(), "error", found.error()))
                    : found.place() + ": " + found.error();
        }
        return json
                ? Json.text(Json.object(
                        "path",
                        found.place(),
                        "type",
                        found.kind(),
                        "name",
                        found.name(),
                        "category",
                        found.category(),
                        "meaning",
                        found.meaning()))
                : found.place() + ": " + found.kind() + " '" + found.name() + "'"
                        + (found.category().isEmpty() ? "" : ", " + found.category());
    }
}
