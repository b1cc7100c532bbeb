package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.HistoryView;
import org.g2kit.format.FileFormat;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.Site;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.jspecify.annotations.Nullable;

/** Reads the history for the editor. Each method touches files. */
final class KeptPatches {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    private final Librarian librarian;

    KeptPatches(Librarian librarian) {
        this.librarian = librarian;
    }

    Entry entry(long number) throws IOException {
        return entries(List.of(number)).get(0);
    }

    /** In the order of the numbers. The journal is read once for all, and not at all for none. */
    List<Entry> entries(List<? extends Number> numbers) throws IOException {
        List<Entry> all = numbers.isEmpty() ? List.of() : librarian.history().entries(warning -> {});
        return numbers.stream()
                .map(number -> all.stream()
                        .filter(entry -> entry.number() == number.longValue())
                        .findFirst()
                        .orElseThrow(() -> new EditException("The history has no number " + number + ".")))
                .toList();
    }

    Document document(Entry entry) throws IOException {
        if (entry.site().type() == Site.Type.SETTINGS) {
            throw new EditException(
                    "Number " + entry.number() + " is the synth's settings, which can only be put back.");
        }
        return librarian.history().document(entry);
    }

    /** The newest entries that have every word of the query. A word such as {@code 12-40} also finds those numbers. */
    HistoryView view(String query, int limit) throws IOException {
        List<String> problems = new ArrayList<>();
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).strip().split("\\s+"));
        return new HistoryView(
                librarian.history().entries(problems::add).stream()
                        .filter(entry -> words.stream().allMatch(word -> matches(entry, word)))
                        .sorted(Comparator.comparingInt(Entry::number).reversed())
                        .limit(limit)
                        .map(KeptPatches::view)
                        .toList(),
                problems);
    }

    private static boolean matches(Entry entry, String word) {
        Matcher range = RANGE.matcher(word);
        return range.matches()
                ? (Integer.parseInt(range.group(1)) <= entry.number()
                                && entry.number() <= Integer.parseInt(range.group(2)))
                        || entry.name().contains(word)
                : text(entry).contains(word);
    }

    private static String text(Entry entry) {
        return (entry.name() + " " + entry.fate().words() + " " + entry.site()).toLowerCase(Locale.ROOT);
    }

    private static HistoryView.KeptView view(Entry entry) {
        return new HistoryView.KeptView(
                entry.number(),
                entry.time().toEpochMilli(),
                entry.fate().words(),
                entry.name(),
                entry.site().toString(),
                kind(entry),
                entry.site().type() != Site.Type.EDITOR);
    }

    /** This goes by the site and the name, since reading every copy would take too long. */
    private static @Nullable Kind kind(Entry entry) {
        return switch (entry.site().type()) {
            case PATCH_BANK, SLOT, PERFORMANCE_MODE_SLOT, PATCH_MODE_SLOT, EDITOR -> Kind.PATCH;
            case PERFORMANCE_BANK, PERFORMANCE_MODE, PATCH_MODE -> Kind.PERFORMANCE;
            case SETTINGS -> null;
            case FILE ->
                FileFormat.ofDocument(entry.name())
                        .map(format -> format == FileFormat.of(Kind.PERFORMANCE) ? Kind.PERFORMANCE : Kind.PATCH)
                        .orElse(null);
        };
    }
}
