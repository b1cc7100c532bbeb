package org.g2kit.librarian;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.format.FormatException;
import org.g2kit.format.WholeFile;

/** The history's list, a text file that is only ever added to. docs/files.md has its format. The caller holds the lock. */
final class Journal {
    private static final String HEADER = "g2kit history, format 1";
    private static final String TAKEN_IN = "taken in";
    private static final String WITHDRAWN = "withdrawn";
    private static final int COLUMNS = 8;
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    private final Path file;
    private final NavigableMap<Integer, Entry> entries = new TreeMap<>();
    private final Set<String> digests = new HashSet<>();
    private final Set<String> takenIn = new HashSet<>();
    private final List<String> problems = new ArrayList<>();
    private int lastNumber;
    private int lines;
    /** How much of the file has been read, so that a command with many changes reads it once. */
    private long size;

    Journal(Path file) {
        this.file = file;
    }

    /** Reads what has been added since, by any process. */
    void catchUp() throws IOException {
        long now = Files.exists(file) ? Files.size(file) : 0;
        if (now < size) {
            entries.clear();
            takenIn.clear();
            problems.clear();
            lines = 0;
            size = 0;
        }
        if (now == size) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(size);
            BufferedReader text = new BufferedReader(new InputStreamReader(in, UTF_8));
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                take(line.replace("\uFEFF", ""));
            }
        }
        size = now;
    }

    private void take(String line) throws FormatException {
        if (line.matches("g2kit history, format \\d+") && !line.equals(HEADER)) {
            throw new FormatException(file + " is from a later g2kit. Update g2kit to use the history.");
        }
        lines++;
        String[] columns = line.split("\t", -1);
        try {
            if (line.isBlank() || line.equals(HEADER)) {
                return;
            } else if (columns[0].equals(TAKEN_IN) && columns.length == 2) {
                takenIn.add(unescape(columns[1]));
            } else if (columns[0].equals(WITHDRAWN) && columns.length == 2) {
                entries.remove(Integer.valueOf(columns[1]));
            } else {
                int number = Integer.parseInt(columns[0]);
                lastNumber = Math.max(lastNumber, number);
                Entry entry = entry(number, columns);
                entries.put(number, entry);
                digests.add(entry.digest());
            }
        } catch (IllegalArgumentException | DateTimeException e) {
            problems.add("Line " + lines + " of " + file
                    + " is damaged, and is left out. Its copy is still in that folder.");
        }
    }

    private static Entry entry(int number, String[] columns) {
        if (columns.length != COLUMNS || !columns[7].strip().matches("\\p{XDigit}{32}")) {
            throw new IllegalArgumentException();
        }
        return new Entry(
                number,
                Instant.parse(columns[1]),
                Entry.Fate.valueOf(columns[2]),
                new Site(Site.Type.valueOf(columns[3]), unescape(columns[4]), columns[5].equals("virtual")),
                unescape(columns[6]),
                columns[7].strip());
    }

    private static String line(Entry entry) {
        Site site = entry.site();
        return String.join(
                "\t",
                Integer.toString(entry.number()),
                entry.time().truncatedTo(ChronoUnit.SECONDS).toString(),
                entry.fate().name(),
                site.type().name(),
                escape(site.detail()),
                site.virtual() ? "virtual" : "-",
                escape(entry.name()),
                entry.digest());
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.chars()
                .forEach(c -> escaped.append(
                        c < ' ' || c == '%' ? "%" + HexFormat.of().toHexDigits((byte) c) : String.valueOf((char) c)));
        return escaped.toString();
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    List<String> problems() {
        return List.copyOf(problems);
    }

    int nextNumber() {
        return lastNumber + 1;
    }

    /** Whether an entry has that content, or had before it was withdrawn. */
    boolean knows(String digest) {
        return digests.contains(digest);
    }

    boolean hasTakenIn(String folder) {
        return takenIn.contains(folder);
    }

    /** {@code folder} is that of the safety copy which the entries come from, if they do. */
    void add(List<Entry> added, Optional<String> folder) throws IOException {
        append(Stream.concat(
                added.stream().map(Journal::line), folder.map(name -> TAKEN_IN + "\t" + escape(name)).stream()));
    }

    void withdraw(List<Entry> needless) throws IOException {
        append(needless.stream().map(entry -> WITHDRAWN + "\t" + entry.number()));
    }

    private void append(Stream<String> added) throws IOException {
        if (size == 0) {
            WholeFile.write(file, (HEADER + "\n").getBytes(UTF_8), true);
        }
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.seek(out.length() - 1);
            // A line that a crash cut short must not spoil the next one.
            String start = out.read() == '\n' ? "" : "\n";
            out.write(added.map(line -> line + "\n")
                    .collect(Collectors.joining("", start, ""))
                    .getBytes(UTF_8));
            out.getFD().sync();
        }
        catchUp();
    }
}
