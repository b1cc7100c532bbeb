package org.g2kit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;

/** A {@code .pchList}: the index of a bank that is saved as separate files in one folder. */
public record BankList(List<Line> lines) {
    public static final String EXTENSION = ".pchList";

    private static final String HEADER = "Version=Nord Modular G2 Bank Dump";
    private static final Pattern LINE = Pattern.compile("(\\d{1,4})\\s*:\\s*(\\d{1,4})\\s*: ?(.*\\S)\\s*");

    /** Bank and location count from 1. */
    public record Line(int bank, int location, String file) {}

    public BankList {
        lines = List.copyOf(lines);
    }

    public static boolean isList(Path file) {
        return FileFormat.BANK_LIST.matches(file.toString());
    }

    public static BankList read(Path file) throws IOException {
        return parse(TextFiles.read(file, 1));
    }

    /** Throws for the first line that cannot be used. */
    public static BankList parse(String text) throws FormatException {
        List<String> problems = new ArrayList<>();
        BankList list = parse(text, problems::add);
        if (!problems.isEmpty()) {
            throw new FormatException(problems.get(0));
        }
        return list;
    }

    /** As {@link #parse(String, Consumer)}, for a file. A DX7's bank is named for what it is. */
    public static BankList read(Path file, Consumer<String> problems) throws IOException {
        try {
            return parse(TextFiles.read(file, 1), problems);
        } catch (FormatException noList) {
            throw Files.isRegularFile(file)
                    ? ForeignFiles.dx7(Formats.content(file))
                            .map(FormatException::new)
                            .orElse(noList)
                    : noList;
        }
    }

    /** Leaves out each line that cannot be used, with a sentence on it. Of two lines for one place, neither is taken. */
    public static BankList parse(String text, Consumer<String> problems) throws FormatException {
        List<String> all = text.lines()
                .map(raw -> raw.replace('\u00A0', ' ').replace("\u001A", "").strip())
                .toList();
        int header = IntStream.range(0, all.size())
                .filter(i -> !all.get(i).isEmpty())
                .findFirst()
                .orElse(-1);
        if (header < 0 || !all.get(header).equalsIgnoreCase(HEADER)) {
            throw new FormatException("This is not a bank list: it does not start with '" + HEADER + "'.");
        }
        Map<List<Integer>, Line> lines = new LinkedHashMap<>();
        Set<List<Integer>> places = new HashSet<>();
        for (int i = header + 1; i < all.size(); i++) {
            Matcher entry = LINE.matcher(all.get(i));
            String start = "Line " + (i + 1);
            if (!entry.matches()) {
                if (!all.get(i).isEmpty()) {
                    problems.accept(start + " is not of the form 'bank:location: file name'.");
                }
                continue;
            }
            Line read = new Line(Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2)), entry.group(3));
            List<Integer> place = List.of(read.bank, read.location);
            if (read.bank < 1
                    || read.bank > Kind.PATCH.banks()
                    || read.location < 1
                    || read.location > BankLocation.PER_BANK) {
                problems.accept(
                        start + " names the place " + read.bank + ":" + read.location + ", which a G2 does not have.");
            } else if (!places.add(place)) {
                problems.accept(start + " names the place " + read.bank + ":" + read.location + " a second time.");
                lines.remove(place);
            } else if (read.file.matches("(?s).*[/\\\\:\0].*")) {
                problems.accept(start + " names a file outside the list's folder. Put the file beside the list.");
            } else {
                lines.put(place, read);
            }
        }
        return new BankList(List.copyOf(lines.values()));
    }

    public byte[] toBytes() {
        StringBuilder text = new StringBuilder(HEADER + "\r\n");
        lines.forEach(line -> text.append(line.bank + ":" + line.location + ": " + line.file + "\r\n"));
        return text.toString().getBytes(UTF_8);
    }

    /**
     * The file of a line in the list's folder, in any letter case. Lists of g2-cli leave out the extension, and its
     * files may start with the number of their place.
     */
    public static Path find(Path folder, Line line) throws IOException {
        return find(folder, line, List.of(Kind.values()));
    }

    /** The same in a bank of a known kind, so that a patch and a performance of one name are not mixed up. */
    public static Path find(Path folder, Line line, Kind kind) throws IOException {
        return find(folder, line, List.of(kind));
    }

    private static Path find(Path folder, Line line, List<Kind> kinds) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.sorted().toList();
        }
        List<String> ends = Stream.concat(Stream.of(""), kinds.stream().map(Kind::extension))
                .toList();

        for (UnaryOperator<String> fold : List.<UnaryOperator<String>>of(name -> name, BankList::fold)) {
            for (String start : List.of("", String.format(Locale.ROOT, "%03d_", line.location))) {
                for (String end : ends) {
                    String wanted = fold.apply(start + line.file + end);
                    List<Path> found = files.stream()
                            .filter(file -> fold.apply(String.valueOf(file.getFileName()))
                                    .equals(wanted))
                            .filter(Files::isRegularFile)
                            .toList();
                    if (found.size() > 1) {
                        throw new FormatException(
                                "'" + line.file + "' could be any of several files whose names differ only in case.");
                    } else if (found.size() == 1 && !found.get(0).toRealPath().startsWith(folder.toRealPath())) {
                        throw new FormatException("'" + line.file + "' is a link to a file outside the list's folder.");
                    } else if (found.size() == 1) {
                        return found.get(0);
                    }
                }
            }
        }
        throw new FormatException(
                "'" + line.file + "', for " + line.bank + ":" + line.location + ", is not in the list's folder.");
    }

    private static String fold(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
