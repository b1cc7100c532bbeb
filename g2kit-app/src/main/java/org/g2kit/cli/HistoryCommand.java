package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.g2kit.collection.PatchPath;
import org.g2kit.format.Formats;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.History;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.Site;
import org.g2kit.librarian.WayBack;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Patch;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "List all that g2kit has replaced or cleared, or put some of it back under its true name.",
            "What that displaces goes into the history in turn."
        },
        customSynopsis = {"g2 history [--json] [--limit N]", "       g2 history [OPTION...] restore N..."})
final class HistoryCommand extends Subcommand {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    @Parameters(
            paramLabel = "restore N...",
            hideParamSyntax = true,
            description = "Numbers of the list, such as 12 or 12-20. Of several for one place, the oldest counts.")
    List<String> words = new ArrayList<>();

    @Option(
            names = "--to",
            paramLabel = "WHERE",
            description =
                    "Put it elsewhere: A, B, C, D, perf, a place such as 8:1, a file or a folder. A slot takes its own patch of a performance.")
    @Nullable
    String to;

    @Option(names = "--dry-run", description = "Only show what would go where.")
    boolean dryRun;

    @Option(names = "--limit", paramLabel = "N", description = "List only the newest N.")
    int limit = Integer.MAX_VALUE;

    @Option(names = "--json", description = "Print each line as JSON, with the path of its copy.")
    boolean json;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        boolean listing = words.isEmpty() || words.equals(List.of("list"));
        if (listing ? to != null || limit < 1 : !words.get(0).equals("restore") || words.size() < 2) {
            throw new UsageException(
                    "Write 'g2 history' for the list, or 'g2 history restore N' with a number from it.");
        }
        History history = g2.librarian().history();
        List<Entry> all = history.entries(terminal::message);
        if (!listing) {
            return restore(g2, chosen(all));
        }
        for (Entry entry : all.subList(Math.max(0, all.size() - limit), all.size())) {
            terminal.result(
                    json
                            ? json(entry, history)
                            : String.format(
                                    Locale.ROOT,
                                    "%4d  %s  %-9s  %-16s  %s",
                                    entry.number(),
                                    TIME.format(entry.time().atZone(ZoneId.systemDefault())),
                                    entry.fate().words(),
                                    entry.name(),
                                    entry.site() + patches(entry, history)));
        }
        if (all.isEmpty()) {
            terminal.message("The history lists nothing.");
        }
        return 0;
    }

    private static String json(Entry entry, History history) {
        Map<String, Object> line = Json.object(
                "number",
                entry.number(),
                "time",
                entry.time().toString(),
                "action",
                entry.fate().words(),
                "name",
                entry.name(),
                "where",
                entry.site().words(),
                "virtual",
                entry.site().virtual());
        try {
            line.put("copy", history.copyOf(entry).toString());
        } catch (IOException e) {
            line.put("error", Problems.cause(e));
        }
        return Json.text(line);
    }

    private List<Entry> chosen(List<Entry> all) throws IOException {
        Set<Entry> chosen = new HashSet<>();
        for (String word : words.subList(1, words.size())) {
            List<Integer> numbers = Places.numbers(word, "a number of the history");
            List<Entry> own = all.stream()
                    .filter(entry ->
                            entry.number() >= numbers.get(0) && entry.number() <= numbers.get(numbers.size() - 1))
                    .toList();
            if (own.isEmpty()) {
                throw new IOException("The history has no number " + word + ". 'g2 history' lists what it has.");
            }
            chosen.addAll(own);
        }
        return chosen.stream().sorted(Comparator.comparingInt(Entry::number)).toList();
    }

    private int restore(G2 g2, List<Entry> chosen) throws IOException {
        Terminal terminal = g2.terminal;
        // One way back for all of it, however many steps it takes.
        List<Entry> displaced = new ArrayList<>();
        try {
            return restore(
                    g2,
                    chosen,
                    new WayBack(
                            new Librarian(g2.home(), displaced::addAll, terminal::message),
                            g2::session,
                            terminal::message,
                            terminal.briefProgress()));
        } finally {
            if (!displaced.isEmpty()) {
                g2.tellWayBack(displaced);
            }
        }
    }

    private int restore(G2 g2, List<Entry> chosen, WayBack back) throws IOException {
        Terminal terminal = g2.terminal;
        if (to != null) {
            if (chosen.size() > 1 && !Files.isDirectory(Path.of(to))) {
                throw new UsageException("--to takes one number of the history, unless it names a folder.");
            }
            for (Entry entry : chosen) {
                terminal.result(
                        dryRun
                                ? "Would put '" + entry.name() + "' into " + to + "."
                                : elsewhere(g2, back, entry, to, chosen.size() > 1));
            }
            return 0;
        }
        List<Entry> wanted = WayBack.oldestOfEachSite(chosen);
        List<Entry> later =
                chosen.stream().filter(entry -> !wanted.contains(entry)).toList();
        if (!later.isEmpty()) {
            terminal.message("Of several for one place the oldest goes back, so these are left out: "
                    + Entry.numbers(later) + ".");
        }

        List<Entry> possible = new ArrayList<>();
        for (Entry entry : wanted) {
            if (entry.site().virtual() && g2.virtual == null && !g2.force) {
                throw new IOException(
                        "Number " + entry.number()
                                + " was in the virtual G2. Add --virtual to put it back there, or --force to put it on a real G2.");
            }
            try {
                back.check(entry);
                possible.add(entry);
            } catch (IOException e) {
                terminal.message(Problems.sentence(e));
            }
        }
        if (!dryRun) {
            back.restore(possible);
        }
        for (Entry entry : possible) {
            terminal.result((dryRun ? "Would put '" : "Put '") + entry.name() + "' back: "
                    + entry.site().words() + (entry.site().isOnSynth() ? " of " + g2.whose() : ""));
        }
        return possible.size() < wanted.size() ? 1 : 0;
    }

    /** Returns the sentence that says so. Versions of one patch have one name, so with {@code several} each gets a folder of its number. */
    private static String elsewhere(G2 g2, WayBack back, Entry entry, String to, boolean several) throws IOException {
        if (to.matches("(?i)[a-d]|perf|performance") && !several) {
            return "Put '" + back.toSlot(entry, Places.address(to)) + "' into " + Places.words(Places.address(to))
                    + " of " + g2.whose() + ".";
        } else if (Places.isInMemory(to) && to.contains(":")) {
            BankLocation place = Places.place(back.document(entry).kind(), to);
            Plans.requireFreeOrForced(g2, place);
            back.toPlace(entry, place);
            return "Put '" + entry.name() + "' at " + Places.words(place) + " of " + g2.whose() + ".";
        } else if (to.equals(PatchPath.STREAM)) {
            throw new UsageException("--to does not take -. 'g2 history --json' has the path of each copy.");
        }
        Path target = several ? Files.createDirectories(Path.of(to, Integer.toString(entry.number()))) : Path.of(to);
        return "Put '" + entry.name() + "' into " + back.toFile(entry, target, g2.force) + ".";
    }

    /** Performances are often all called "No name", so their patches tell them apart. */
    private static String patches(Entry entry, History history) {
        if (entry.site().type() != Site.Type.PERFORMANCE_MODE && entry.site().type() != Site.Type.PATCH_MODE) {
            return "";
        }
        try {
            return Formats.read(history.copyOf(entry)).document().patches().stream()
                    .filter(patch -> !Librarian.isBlank(patch))
                    .map(Patch::name)
                    .collect(Collectors.joining(", ", " (", ")"))
                    .replace(" ()", "");
        } catch (IOException e) {
            return " (its copy cannot be read)";
        }
    }
}
