package org.g2kit.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.g2kit.edit.Words;
import org.g2kit.format.FormatException;
import org.g2kit.model.Text;

/** A value in a JSON text, or the lack of one, that knows its line and so can say what is wrong with it. */
final class JsonValue {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(16)
                    .maxNumberLength(24)
                    .maxNameLength(200)
                    .maxTokenCount(1_000_000)
                    .build())
            .build();

    private static final int MOST_LISTED = 32;

    private final int line;
    private final String key;
    private final JsonToken token;
    private final String text;
    private final List<JsonValue> children;
    private final Consumer<String> warnings;

    private JsonValue(
            int line, String key, JsonToken token, String text, List<JsonValue> children, Consumer<String> warnings) {
        this.line = line;
        this.key = key;
        this.token = token;
        this.text = text;
        this.children = children;
        this.warnings = warnings;
    }

    static JsonValue parse(String text, Consumer<String> warnings) throws FormatException {
        try {
            return parseAsItIs(text, warnings);
        } catch (FormatException e) {
            String straight = Typography.withStraightDelimiters(text);
            if (straight.equals(text)) {
                throw e;
            }
            warnings.accept("Its curly quotes are taken for straight ones. Other programs will not read it as JSON.");
            return parseAsItIs(straight, warnings);
        }
    }

    private static JsonValue parseAsItIs(String text, Consumer<String> warnings) throws FormatException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                JsonValue root = parser.nextToken() == null ? null : read(parser, "the file", warnings);
                if (root == null || parser.nextToken() != null) {
                    throw new FormatException("Line " + parser.currentLocation().getLineNr()
                            + ": the file has to hold one JSON object, and nothing else.");
                }
                return root;
            } catch (JsonProcessingException e) {
                throw JsonSyntax.problem(e, parser.currentLocation());
            }
        } catch (FormatException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonValue read(JsonParser parser, String key, Consumer<String> warnings) throws IOException {
        JsonToken token = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        if (!token.isStructStart()) {
            return new JsonValue(line, key, token, Typography.composed(parser.getText()), List.of(), warnings);
        }
        List<JsonValue> children = new ArrayList<>();
        while (!parser.nextValue().isStructEnd()) {
            children.add(read(
                    parser, token == JsonToken.START_OBJECT ? Typography.plain(parser.currentName()) : key, warnings));
        }
        return new JsonValue(line, key, token, "", children, warnings);
    }

    void warn(String sentence) {
        warnings.accept("Line " + line + ": " + sentence);
    }

    FormatException problem(String cause) {
        return new FormatException("Line " + line + ": " + cause);
    }

    String key() {
        return key;
    }

    boolean isGiven() {
        return token != JsonToken.VALUE_NULL;
    }

    boolean isText() {
        return token == JsonToken.VALUE_STRING;
    }

    boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    /** The members of an object; none if it is left out. */
    List<JsonValue> members() throws FormatException {
        if (isGiven() && !isObject()) {
            throw problem("\"" + key + "\" has to be an object in { }.");
        }
        return children;
    }

    /** The items of a list. A single value stands for a list of one. */
    List<JsonValue> items() {
        return token == JsonToken.START_ARRAY || !isGiven() ? children : List.of(this);
    }

    JsonValue only(String... keys) throws FormatException {
        for (JsonValue member : members()) {
            if (!List.of(keys).contains(member.key)) {
                throw member.unknown("There is no key", member.key, List.of(keys));
            }
        }
        return this;
    }

    JsonValue get(String wanted) throws FormatException {
        return members().stream()
                .filter(member -> member.key.equals(wanted))
                .findFirst()
                .orElseGet(() -> new JsonValue(line, wanted, JsonToken.VALUE_NULL, "", List.of(), warnings));
    }

    int number(int min, int max) throws FormatException {
        if (token != JsonToken.VALUE_NUMBER_INT
                || text.length() > 9
                || Integer.parseInt(text) < min
                || Integer.parseInt(text) > max) {
            throw wrong("a whole number from " + min + " to " + max);
        }
        return Integer.parseInt(text);
    }

    int number(int min, int max, int otherwise) throws FormatException {
        return isGiven() ? number(min, max) : otherwise;
    }

    boolean flag(boolean otherwise) throws FormatException {
        if (isGiven() && !token.isBoolean()) {
            throw wrong("true or false");
        }
        return isGiven() ? token == JsonToken.VALUE_TRUE : otherwise;
    }

    String text() throws FormatException {
        if (!isText()) {
            throw wrong("text in quotes");
        }
        return Typography.plain(text);
    }

    /** Text that the G2 can hold. */
    String storable() throws FormatException {
        String plain = text();
        OptionalInt foreign = plain.codePoints().filter(c -> c > 0xFF).findFirst();
        if (foreign.isPresent()) {
            throw problem(String.format(
                    Locale.ROOT,
                    "The G2 cannot hold the character %c (U+%04X) in \"%s\".",
                    foreign.getAsInt(),
                    foreign.getAsInt(),
                    key));
        } else if (!plain.equals(text)) {
            warnings.accept("Curly quotes, dashes and the like become plain ones, as the G2 has no others.");
        }
        return plain;
    }

    String name(int maxLength) throws FormatException {
        String name = storable();
        if (!Text.isStorable(name, maxLength)) {
            throw problem("\"" + name + "\" is not a name of up to " + maxLength + " characters that the G2 can hold.");
        }
        return name;
    }

    /** The place of the value in a list of words, in any letter case. */
    int choice(String what, List<String> words, int otherwise) throws FormatException {
        return isGiven() ? find(what, token == JsonToken.VALUE_NUMBER_INT ? text : text(), words) : otherwise;
    }

    int find(String what, String word, List<String> words) throws FormatException {
        int exact = words.indexOf(word);
        int found = exact >= 0
                ? exact
                : IntStream.range(0, words.size())
                        .filter(i -> words.get(i).equalsIgnoreCase(word.strip()))
                        .findFirst()
                        .orElse(-1);
        if (found < 0) {
            throw unknown(what, word, words);
        }
        return found;
    }

    private FormatException wrong(String wanted) {
        return problem("\"" + key + "\" " + (isGiven() ? "has to be " : "is missing. It is ") + wanted + ".");
    }

    /** A near spelling is offered only for what looks like a slip. Otherwise the choices say more. */
    FormatException unknown(String what, String word, List<String> words) {
        String typed = word.substring(0, Math.min(word.length(), 40));
        ToIntFunction<String> distance =
                candidate -> distance(typed.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        Optional<String> slip = words.stream()
                .min(Comparator.comparingInt(distance))
                .filter(nearest -> 2 * distance.applyAsInt(nearest) < typed.length() + nearest.length())
                .filter(nearest -> !typed.matches("[\\d.+-]+"));
        String choices = words.isEmpty()
                ? ""
                : " The choices are "
                        + (words.size() <= MOST_LISTED
                                ? Words.list(words)
                                : String.join(", ", words.subList(0, MOST_LISTED / 2)) + " and more")
                        + ".";
        return problem(what + " \"" + typed + "\"."
                + slip.map(nearest -> " Did you mean \"" + nearest + "\"?").orElse(choices));
    }

    /** Levenshtein's, with a replaced letter counting double, so that a shortened or lengthened word stays near. */
    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int[] above = row.clone();
            row[0] = i;
            for (int j = 1; j <= other.length(); j++) {
                row[j] = Math.min(
                        Math.min(row[j - 1], above[j]) + 1,
                        above[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 2));
            }
        }
        return row[other.length()];
    }
}
