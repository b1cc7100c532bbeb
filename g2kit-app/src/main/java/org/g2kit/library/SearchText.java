package org.g2kit.library;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one form in which text is indexed and searched: small letters without accents, and a space around each word. */
final class SearchText {
    private static final Pattern HYPHENATED =
            Pattern.compile("[\\p{L}\\d]{1,20}+(?:(?:[-_.]|\\s(?=\\d))[\\p{L}\\d]{1,20}+){1,2}");
    private static final int MOST_JOINED = 3;

    private SearchText() {}

    /** The signs in "C#" and "100%" belong to their words. */
    static List<String> words(String text) {
        String plain = Normalizer.normalize(text.replace('♯', '#'), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int at = 0; at <= plain.length(); ) {
            int c = at < plain.length() ? plain.codePointAt(at) : ' ';
            at += Character.charCount(c);
            if (Character.isLetterOrDigit(c) || "#%+".indexOf(c) >= 0) {
                word.append(
                        switch (c) {
                            case 'Ø' -> "o";
                            case 'Æ' -> "ae";
                            case 'Œ' -> "oe";
                            case 'Ł' -> "l";
                            default -> Character.toString(Character.toLowerCase(c));
                        });
            } else if (Character.getType(c) != Character.NON_SPACING_MARK && !word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    static String of(String text) {
        return " " + String.join(" ", words(text)) + " ";
    }

    /** Each word of a name run together with the next two, so that "tb303" finds "TB-303". */
    static String joined(String name) {
        List<String> words = words(name);
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            joined.append(' ').append(String.join("", words.subList(i, Math.min(words.size(), i + MOST_JOINED))));
        }
        return joined.toString();
    }

    /** The same for prose, where only words with a hyphen or a number after them belong together. */
    static String joinedInProse(String notes) {
        return HYPHENATED
                .matcher(notes)
                .results()
                .map(found -> joined(found.group()))
                .collect(Collectors.joining());
    }
}
