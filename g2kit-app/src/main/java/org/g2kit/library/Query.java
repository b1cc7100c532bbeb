package org.g2kit.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.support.BadInput;

/**
 * What a user typed, as SQL conditions. Every word has to match, and all of it travels as parameters.
 *
 * @param phrases in the syntax of the full-text index
 * @param shortWords what that index cannot find, each with the column in which to look
 */
record Query(List<String> phrases, List<Map.Entry<String, String>> shortWords) {
    private static final Pattern WORD =
            Pattern.compile("(?:(?i)(name|notes|category|module|path):)?(?:\"([^\"]*)\"?|(\\S+))");
    /** The index is one of three-letter pieces, so it finds a word inside another but nothing shorter. */
    private static final int SHORTEST = 3;

    private static final int MOST_WORDS = 40;
    private static final Set<String> HAVE_JOINED = Set.of("name", "notes", "path");
    private static final String PLAIN_COLUMNS = "{name notes category module path}";

    /** With {@code inNames}, words without a field must be in the name. */
    static Query parse(String typed, boolean inNames) {
        Query query = new Query(new ArrayList<>(), new ArrayList<>());
        Matcher word = WORD.matcher(typed.replace('\0', ' '));
        while (word.find()) {
            String field = word.group(1) == null
                    ? (inNames ? "name" : "")
                    : word.group(1).toLowerCase(Locale.ROOT);
            String text = Objects.requireNonNullElse(word.group(2), word.group(3));
            if (field.equals("module") && Catalog.moduleType(text).isPresent()) {
                query.phrases.add("module:\"|" + SearchText.of(text) + "|\"");
                continue;
            }
            // A star stands for any letters, so what has none before it starts a word, and what has none after it ends
            // one.
            String[] parts = text.split("\\*", -1);
            for (int i = 0; i < parts.length; i++) {
                query.add(field, parts[i], parts.length > 1 && i == 0, parts.length > 1 && i == parts.length - 1);
            }
        }
        if (query.phrases.size() + query.shortWords.size() > MOST_WORDS) {
            throw new BadInput("A search has up to " + MOST_WORDS + " words.");
        }
        return query;
    }

    private void add(String field, String part, boolean starts, boolean ends) {
        List<String> words = SearchText.words(part);
        String text = (starts ? " " : "") + String.join(" ", words) + (ends ? " " : "");
        String joined = " " + String.join("", words);
        if (words.isEmpty()) {
            if (!part.isBlank()) {
                shortWords.add(Map.entry("e.name", part));
            }
        } else if (text.codePointCount(0, text.length()) < SHORTEST) {
            shortWords.add(
                    Map.entry(field.equals("name") ? "substr(e.brief, 1, instr(e.brief, '|'))" : "e.brief", text));
        } else {
            String plain = (field.isEmpty() ? PLAIN_COLUMNS : field) + ":\"" + text + '"';
            String runTogether = (field.isEmpty()
                            ? ""
                            : (HAVE_JOINED.contains(field) ? "{" + field + " joined_" + field + "}" : field) + ":")
                    + '"'
                    + joined
                    + '"';
            phrases.add(
                    ends || joined.codePointCount(0, joined.length()) < SHORTEST
                            ? plain
                            : "(" + plain + " OR " + runTogether + ")");
        }
    }

    String sql() {
        return (phrases.isEmpty() ? "FROM entries e" : "FROM words JOIN entries e ON e.id = words.rowid")
                + " JOIN sources s ON s.id = e.source WHERE e.error = ''"
                + (phrases.isEmpty() ? "" : " AND words MATCH ?")
                + shortWords.stream()
                        .map(word -> " AND instr(" + word.getKey() + ", ?) > 0")
                        .collect(Collectors.joining());
    }

    List<Object> parameters() {
        return Stream.<Object>concat(
                        phrases.isEmpty() ? Stream.of() : Stream.of(String.join(" AND ", phrases)),
                        shortWords.stream().map(Map.Entry::getValue))
                .toList();
    }
}
