package org.g2kit.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.format.FormatException;

/** Says in our own words why a text is not JSON. */
final class JsonSyntax {
    private record Rule(String parserSays, String sentence) {}

    private static final List<Rule> RULES = List.of(
            new Rule(
                    "end-of-input.*(closing quote|VALUE_STRING|field name)|CTRL-CHAR, code 1[03]\\).*escaped",
                    "A text lacks its closing quote."),
            new Rule("end-of-input", "The file ends too early: a closing } or ] is missing."),
            new Rule("Duplicate field '(.{0,40})'", "The key \"$1\" stands twice in one object."),
            new Rule("close marker '(.)': expected '(.)'", "A $1 stands where a $2 belongs."),
            new Rule("close marker '(.)'", "There is one $1 too many."),
            new Rule("code 39\\)", "Texts and keys go in \"double quotes\"."),
            new Rule("expecting comma", "A comma is missing before this, or a value with a unit lacks its quotes."),
            new Rule("expecting a colon", "A colon is missing after a key."),
            new Rule("double-quote to start field name", "A key in \"double quotes\" belongs here."),
            new Rule(
                    "(?:Unrecognized|Non-standard) token '(.{0,40}?)'", "$1 has to be in quotes, or be true or false."),
            new Rule("character escape", "A backslash in a text has to be doubled."),
            new Rule("CTRL-CHAR.*escaped", "A text has a tab or a control character. Write \\\\t for a tab."),
            new Rule(
                    "[Nn]umeric value|Number value",
                    "A number has no plus sign, leading zero or bare point. Put such a value in quotes."),
            new Rule("nesting depth", "It is nested more than 16 levels deep."),
            new Rule("exceeds the maximum", "It is longer than anything that a patch needs."),
            new Rule("code 96\\)", "Take away the ``` lines around it."),
            new Rule("expected a (valid )?value", "A value is missing, or lacks its quotes."));

    private JsonSyntax() {}

    static FormatException problem(JsonProcessingException cause, JsonLocation reached) {
        JsonLocation at = Objects.requireNonNullElse(cause.getLocation(), reached);
        return new FormatException("Line " + at.getLineNr() + ": this is not valid JSON, at column " + at.getColumnNr()
                + ". " + sentence(cause.getOriginalMessage()));
    }

    private static String sentence(String message) {
        for (Rule rule : RULES) {
            Matcher said =
                    Pattern.compile("(?s)^.*?(?:" + rule.parserSays() + ").*").matcher(message);
            if (said.matches()) {
                return said.replaceFirst(rule.sentence());
            }
        }
        return "Something stands there that does not belong.";
    }
}
