package org.g2kit.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;

/** What a user typed, as SQL conditions. Every word has to match, and all of it travels as parameters. */
record Query(List<String> phrases, List<String> shortWords) {
    private static final Pattern WORD =
            Pattern.compile("(?:(?i)(name|notes|category|module):)?(?:\"([^\"]*)\"?|(\\S+))");

    /** The index is one of three-letter pieces, so it finds a word inside another but nothing shorter. */
    private static final int SHORTEST = 3;

    /** With {@code inNames}, words without a field must be in the name. */
    static Query parse(String typed, boolean inNames) {
        List<String> phrases = new ArrayList<>();
        List<String> shortWords = new ArrayList<>();
        Matcher word = WORD.matcher(typed.replace('\0', ' '));
        while (word.find() && phrases.size() + shortWords.size() < 20) {
            String field = word.group(1) == null
                    ? (inNames ? "name" : "")
                    : word.group(1).toLowerCase(Locale.ROOT);
            String text = Objects.requireNonNullElse(word.group(2), word.group(3));
            if (field.equals("module") && Catalog.moduleType(text).isPresent()) {
                text = "|" + text + "|";
            }
            if (text.codePointCount(0, text.length()) < SHORTEST) {
                shortWords.add(text);
            } else {
                phrases.add((field.isEmpty() ? "" : field + ":") + '"' + text.replace("\"", "\"\"") + '"');
            }
        }
        return new Query(phrases, shortWords);
    }

    String sql() {
        return (phrases.isEmpty() ? "FROM entries e" : "FROM words JOIN entries e ON e.id = words.rowid")
                + " JOIN sources s ON s.id = e.source WHERE e.error = ''"
                + (phrases.isEmpty() ? "" : " AND words MATCH ?")
                + " AND instr(lower(e.name || ' ' || e.category), lower(?)) > 0".repeat(shortWords.size());
    }

    List<Object> parameters() {
        return Stream.<Object>concat(
                        phrases.isEmpty() ? Stream.of() : Stream.of(String.join(" AND ", phrases)), shortWords.stream())
                .toList();
    }
}
