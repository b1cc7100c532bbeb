package org.g2kit.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION.toLowerCase(Locale.ROOT));
    }

    public static BankList read(Path file) throws IOException {
        return parse(TextFiles.read(file, 1));
    }

    public static BankList parse(String text) throws FormatException {
        List<Line> lines = new ArrayList<>();
        Set<List<Integer>> places = new HashSet<>();
        boolean started = false;
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = raw.replace('\u00A0', ' ').replace("\u001A", "").strip();
            Matcher entry = LINE.matcher(line);
            if (line.isEmpty()) {
                continue;
            } else if (!started) {
                started = line.equalsIgnoreCase(HEADER);
                if (!started) {
                    break;
                }
                continue;
            } else if (!entry.matches()) {
                throw new FormatException("Line " + number + " is not of the form 'bank:location: file name'.");
            }
            Line read = new Line(Integer.parseInt(entry.group(1)), Integer.parseInt(entry.group(2)), entry.group(3));
            if (read.bank < 1
                    || read.bank > Kind.PATCH.banks()
                    || read.location < 1
                    || read.location > BankLocation.PER_BANK) {
                throw new FormatException("Line " + number + " names the place " + read.bank + ":" + read.location
                        + ", which a G2 does not have.");
            } else if (!places.add(List.of(read.bank, read.location))) {
                throw new FormatException(
                        "Line " + number + " names the place " + read.bank + ":" + read.location + " a second time.");
            } else if (read.file.matches("(?s).*[/\\\\:\0].*")) {
                throw new FormatException(
                        "Line " + number + " names a file outside the list's folder. Put the file beside the list.");
            }
            lines.add(read);
        }
        if (!started) {
            throw new FormatException("This is not a bank list: it does not start with '" + HEADER + "'.");
        }
        return new BankList(lines);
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
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(Files::isRegularFile).sorted().toList();
        }
        for (UnaryOperator<String> fold : List.<UnaryOperator<String>>of(name -> name, BankList::fold)) {
            for (String start : List.of("", String.format(Locale.ROOT, "%03d_", line.location))) {
                for (String end : List.of("", Kind.PATCH.extension(), Kind.PERFORMANCE.extension())) {
                    String wanted = fold.apply(start + line.file + end);
                    List<Path> found = files.stream()
                            .filter(file -> fold.apply(String.valueOf(file.getFileName()))
                                    .equals(wanted))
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
