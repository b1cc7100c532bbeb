package org.g2kit.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.EditException;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;

/** What a tab asks for. A member that is missing or of the wrong kind throws {@link EditException}. */
record Intent(JsonNode json, Tab tab) {
    String name() {
        return json.path("do").asText();
    }

    boolean has(String key) {
        return json.hasNonNull(key);
    }

    private static EditException bad(String key) {
        return new EditException("The request has no usable '" + key + "'.");
    }

    private static int number(JsonNode node, String key) {
        if (!node.isInt()) {
            throw bad(key);
        }
        return node.intValue();
    }

    int number(String key) {
        return number(json.path(key), key);
    }

    int number(String key, int min, int max) {
        int number = number(key);
        if (number < min || number > max) {
            throw new EditException("'" + key + "' goes from " + min + " to " + max + ", not " + number + ".");
        }
        return number;
    }

    int numberOr(String key, int otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    boolean flag(String key) {
        return json.path(key).asBoolean();
    }

    boolean flagOr(String key, boolean otherwise) {
        return has(key) ? flag(key) : otherwise;
    }

    String text(String key) {
        if (!json.path(key).isTextual()) {
            throw bad(key);
        }
        return json.path(key).asText();
    }

    /** Typed text as the G2 can show it. What does not fit is refused rather than cut off. */
    String plainText(String key, int maxLength) {
        String text = Text.fit(text(key), Integer.MAX_VALUE);
        if (text.length() > maxLength) {
            throw new EditException(
                    "The G2 keeps " + maxLength + " characters here, and '" + text + "' has " + text.length() + ".");
        }
        return text;
    }

    List<JsonNode> list(String key) {
        if (!json.path(key).isArray() || json.path(key).size() > 1000) {
            throw bad(key);
        }
        return json.path(key).valueStream().toList();
    }

    List<Integer> numbers(String key) {
        return list(key).stream().map(node -> number(node, key)).toList();
    }

    <E extends Enum<E>> E choice(String key, Class<E> type) {
        return choice(text(key), key, type);
    }

    static <E extends Enum<E>> E choice(String word, String key, Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .filter(each -> each.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> bad(key));
    }

    Slot slot() {
        return choice("slot", Slot.class);
    }

    /** The slot, or with {@code performance} set the whole. */
    Address address() {
        return flag("performance") ? Address.SYSTEM : Address.of(slot());
    }

    Area area() {
        return choice("area", Area.class);
    }

    ParamRef param() {
        return new ParamRef(area(), number("module"), number("param"));
    }

    Jack jack(String key) {
        List<Integer> parts = numbers(key);
        if (parts.size() != 3) {
            throw bad(key);
        }
        return new Jack(parts.get(0), parts.get(1) != 0, parts.get(2));
    }

    Variation variation(String key) {
        return new Variation(number(key, 0, Variation.LIVE - 1));
    }

    ModuleType moduleType() {
        return Catalog.moduleType(number("type")).orElseThrow(() -> bad("type"));
    }

    BankLocation place(String key) {
        return BadInput.checking(() -> BankLocation.parse(choice("kind", Kind.class), text(key)));
    }

    Path path() {
        return Path.of(text("path")).toAbsolutePath().normalize();
    }

    /** Equal for the moves of one drag. */
    String drag() {
        return json.path("drag").asText("");
    }

    /** Unless the user has agreed to just this, the tab is made to ask, and to send the intent again. */
    void consent(String question, String verb) {
        if (json.path("agreed")
                .valueStream()
                .noneMatch(agreed -> agreed.asText().equals(question))) {
            throw new Question(question, verb);
        }
    }

    /** Stops an intent before it has changed anything. */
    static final class Question extends RuntimeException {
        private static final long serialVersionUID = 1;
        final String verb;

        Question(String question, String verb) {
            super(question);
            this.verb = verb;
        }
    }
}
