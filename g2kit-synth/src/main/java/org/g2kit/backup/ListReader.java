package org.g2kit.backup;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.g2kit.device.Stored;
import org.g2kit.edit.Words;
import org.g2kit.format.BankList;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Piece;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Upload;

/** Reads one bank list and its files. What cannot be read costs only its own place. */
final class ListReader {
    /** Names that say what a list is for. g2-cli calls any list a bare "PatchBank". */
    private static final Map<Kind, Pattern> TELLING_NAMES = Map.of(
            Kind.PATCH, Pattern.compile("(?i)(?<![a-z])(patch(es)?(?![a-z])|patchbank\\d)"),
            Kind.PERFORMANCE, Pattern.compile("(?i)(?<![a-z])perf(s|ormances?|bank)?(?![a-z])"));

    private final Path list;
    private final Path folder;
    private final boolean despiteChecksum;
    private final List<Remark> remarks = new ArrayList<>();
    private final Set<Path> used = new HashSet<>();

    ListReader(Path list, boolean despiteChecksum) {
        this.list = list;
        this.despiteChecksum = despiteChecksum;
        folder = BankFolder.folderOf(list);
    }

    /** The files that the list names. */
    Set<Path> used() {
        return used;
    }

    private String stem() {
        return String.valueOf(list.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** For the bank that the list itself names. {@code asked} are the kinds that the user chose, if any. */
    BackupContents read(Set<Kind> asked) throws IOException {
        Optional<Bank> named = Bank.withListName(stem());
        try {
            List<BankList.Line> lines = lines();
            if (lines.isEmpty() && named.isEmpty()) {
                throw new FormatException("It is empty, and its name does not say which bank it is for.");
            }
            return fill(lines.isEmpty() ? named.orElseThrow() : bankOf(lines, asked), lines);
        } catch (IOException e) {
            remarks.add(Remark.problem(list, reason(e)));
            return new BackupContents(
                    Snapshot.of(List.of(), List.of()),
                    remarks.stream().map(remark -> remark.in(named)).toList());
        }
    }

    /** For this bank, whichever the list names. */
    BackupContents readInto(Bank bank) throws IOException {
        return fill(bank, lines());
    }

    private List<BankList.Line> lines() throws IOException {
        return BankList.read(
                        list,
                        problem -> remarks.add(Remark.problem(list, problem + " So no place of its bank is cleared.")))
                .lines();
    }

    private Bank bankOf(List<BankList.Line> lines, Set<Kind> asked) throws IOException {
        Kind kind = kindOf(lines, asked);
        List<Integer> numbers =
                lines.stream().map(BankList.Line::bank).distinct().toList();
        if (numbers.size() > 1) {
            throw new FormatException("It mixes banks " + Words.list(numbers) + ". A list is for one bank.");
        } else if (numbers.get(0) > kind.banks()) {
            throw new FormatException(
                    "It is for " + kind.word() + " bank " + numbers.get(0) + ", which a G2 does not have.");
        }
        return new Bank(kind, numbers.get(0));
    }

    /** A wrong guess would rewrite a bank of the other kind, so a list that could be either is refused. */
    private Kind kindOf(List<BankList.Line> lines, Set<Kind> asked) throws IOException {
        List<Kind> written = kinds(
                kind -> lines.stream().anyMatch(line -> FileFormat.of(kind).matches(line.file())));
        if (written.size() > 1) {
            throw new FormatException("It mixes patches and performances. A list is for one bank.");
        } else if (written.size() == 1) {
            return written.get(0);
        }
        List<Kind> named = kinds(kind ->
                Objects.requireNonNull(TELLING_NAMES.get(kind)).matcher(stem()).find());
        List<Kind> fitting = kinds(kind -> lines.stream().allMatch(line -> hasFile(line, kind)));
        List<Kind> possible =
                fitting.isEmpty() ? kinds(kind -> lines.stream().anyMatch(line -> hasFile(line, kind))) : fitting;
        if (named.size() == 1 && lines.stream().anyMatch(line -> hasFile(line, named.get(0)))) {
            return named.get(0);
        } else if (possible.isEmpty()) {
            return named.isEmpty() ? Kind.PATCH : named.get(0);
        } else if (asked.size() == 1 && possible.containsAll(asked)) {
            return asked.iterator().next();
        } else if (possible.size() == 1 && named.size() != 1) {
            return possible.get(0);
        }
        throw new FormatException(
                "It could be a list of patches or of performances. Choose with --bank or --perf-bank, or add the extensions to its lines.");
    }

    private static List<Kind> kinds(Predicate<Kind> which) {
        return Arrays.stream(Kind.values()).filter(which).toList();
    }

    private boolean hasFile(BankList.Line line, Kind kind) {
        try {
            Path file = BankList.find(folder, line, kind);
            return G2Files.kindOf(file).isPresent()
                    ? G2Files.kindOf(file).get() == kind
                    : Formats.read(file).document().kind() == kind;
        } catch (IOException unusable) {
            return false;
        }
    }

    BackupContents fill(Bank bank, List<BankList.Line> lines) {
        boolean hasBadLines = !remarks.isEmpty();
        Map<String, String> trueNames = trueNames();
        Map<BankLocation, Stored> content = new HashMap<>();
        Set<BankLocation> alone = new HashSet<>();
        for (BankList.Line line : lines) {
            BankLocation place = bank.at(line.location());
            Path file = null;
            try {
                if (content.remove(place) != null || alone.contains(place)) {
                    throw new FormatException("It has several lines for place " + line.location() + ".");
                }
                file = BankList.find(folder, line, bank.kind());
                used.add(file.toAbsolutePath().normalize());
                content.put(place, stored(file, place, trueNames));
            } catch (IOException e) {
                remarks.add(Remark.problem(file != null ? file : folder + File.separator + line.file(), reason(e))
                        .at(place));
                alone.add(place);
            }
        }
        Optional<Bank> own = Bank.withListName(stem());
        Properties manifest = own.isPresent() ? manifest() : new Properties();
        for (BankLocation unread :
                own.map(named -> BackupFolder.unread(manifest, named)).orElse(List.of())) {
            if (!content.containsKey(bank.at(unread.location()))) {
                remarks.add(Remark.unread(list, unread));
                alone.add(bank.at(unread.location()));
            }
        }
        hasBadLines = hasBadLines || (own.isPresent() && isCutShort(manifest, own.get(), lines.size()));
        // A place that a bad line was meant for must not be cleared, and nor must a bank that would get nothing.
        if (hasBadLines || (content.isEmpty() && !lines.isEmpty())) {
            bank.places().stream().filter(place -> !content.containsKey(place)).forEach(alone::add);
        }
        return new BackupContents(
                Snapshot.of(List.of(bank), content.values()).leaving(alone),
                remarks.stream().map(remark -> remark.in(Optional.of(bank))).toList());
    }

    /** That of the backup which the list is part of, or else empty. Its own damage is for the reader of the backup to tell. */
    private Properties manifest() {
        Path own = folder.toAbsolutePath().normalize();
        try {
            return own.endsWith(stem()) ? Sidecar.read(own.resolveSibling(BackupFolder.MANIFEST)) : new Properties();
        } catch (IOException e) {
            return new Properties();
        }
    }

    /** A line that was taken out together with its file was meant to go. */
    private boolean isCutShort(Properties manifest, Bank bank, int lines) {
        String had = manifest.getProperty(BackupFolder.linesKey(bank), "").strip();
        boolean shorter = had.matches("\\d{1,3}") ? lines < Integer.parseInt(had) : lines == 0 && !manifest.isEmpty();
        String[] files =
                folder.toFile().list((any, name) -> FileFormat.of(bank.kind()).matches(name) && !name.startsWith("."));
        if (!shorter || files == null || files.length <= lines) {
            return false;
        }
        remarks.add(
                Remark.problem(
                        list,
                        "It had " + (had.isEmpty() ? "more" : had)
                                + " lines when the backup was made, and their files are still there. So no place of its bank is cleared."));
        return true;
    }

    private Map<String, String> trueNames() {
        try {
            return BankFolder.trueNames(folder);
        } catch (IOException e) {
            remarks.add(Remark.problem(list, reason(e) + " The names of the files are used."));
            return Map.of();
        }
    }

    private Stored stored(Path file, BankLocation place, Map<String, String> trueNames) throws IOException {
        Consumer<String> say = text -> remarks.add(Remark.note(file, text).at(place));
        List<Piece> pieces = Formats.pieces(file);
        if (pieces.size() > 1) {
            throw new FormatException("It holds " + pieces.size() + " dumps, and a place takes one.");
        }
        Document given = pieces.get(0).open(despiteChecksum, say).document();
        if (given.kind() != place.kind()) {
            throw new FormatException("That is a " + given.kind().word() + ", and a "
                    + place.kind().word() + " belongs there.");
        }
        String name = trueNames.get(BankFolder.key(file));
        return Stored.of(
                place, Upload.upgraded(given, say).withName(name != null ? name : Upload.plainName(given.name(), say)));
    }

    static String reason(IOException problem) {
        if (problem instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        }
        return problem instanceof FormatException
                ? String.valueOf(problem.getMessage())
                : problem instanceof AccessDeniedException
                        ? "You have no permission to read it."
                        : "It cannot be read (" + problem.getMessage() + ").";
    }
}
