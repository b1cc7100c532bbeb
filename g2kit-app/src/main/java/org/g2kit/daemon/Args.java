package org.g2kit.daemon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.g2kit.backup.Bank;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Jack;
import org.g2kit.model.Kind;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamRef;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.support.BadInput;

/** A command's arguments, taken in order. A bad one is an error, never a silent 0. */
final class Args {
    private final List<JsonNode> values;
    private int next;

    Args(List<JsonNode> values) {
        this.values = values;
    }

    static Args of(JsonNode array) {
        if (!array.isArray() && !array.isMissingNode() && !array.isNull()) {
            throw Refusal.usage("The arguments have to be a list.");
        }
        return new Args(array.valueStream().toList());
    }

    Args copy() {
        return new Args(values.subList(next, values.size()));
    }

    boolean hasMore() {
        return next < values.size();
    }

    JsonNode node(String what) {
        if (!hasMore()) {
            throw Refusal.usage("An argument is missing: " + what + ".");
        }
        return values.get(next++);
    }

    boolean nextMatches(String pattern) {
        return hasMore() && values.get(next).asText().matches(pattern);
    }

    String text(String what) {
        JsonNode value = node(what);
        if (!value.isValueNode() || value.isNull()) {
            throw Refusal.invalid("The " + what + " has to be a number or a string.");
        }
        return value.asText();
    }

    /** Text for the synth, cut to size. What it cannot hold at all is replaced. */
    String name(String what, int maxLength) {
        String text = text(what);
        String cut = text.substring(0, Math.min(text.length(), maxLength));
        return Text.isStorable(cut, maxLength) ? cut : Text.fit(text, maxLength);
    }

    int number(String what, int min, int max) {
        String text = text(what).strip();
        if (!text.matches("[-+]?\\d{1,9}(\\.0+)?")
                || Double.parseDouble(text) < min
                || Double.parseDouble(text) > max) {
            throw Refusal.invalid("The " + what + " has to be a whole number from " + min + " to " + max + ", not "
                    + quoted(text) + ".");
        }
        return (int) Double.parseDouble(text);
    }

    static String quoted(String text) {
        return "'" + text.substring(0, Math.min(text.length(), 40)) + "'";
    }

    boolean flag(String what) {
        return nextMatches("true|false") ? text(what).equals("true") : number(what, 0, 1) == 1;
    }

    int word(String what, String... words) {
        String text = text(what);
        int found = List.of(words).indexOf(text.toLowerCase(Locale.ROOT));
        if (found < 0) {
            throw new Refusal(
                    Refusal.INVALID,
                    "The " + what + " has to be one of " + String.join(", ", words) + ", not " + quoted(text) + ".",
                    what.equals("slot"));
        }
        return found;
    }

    Slot slot() {
        return Slot.ALL.get(word("slot", "a", "b", "c", "d"));
    }

    /** A slot by letter or from 0, or 4 for the performance. */
    Address address() {
        return nextMatches("[A-Da-d]") ? Address.of(slot()) : Address.ALL.get(number("slot", 0, 4));
    }

    Area area() {
        return Area.values()[word("area", "fx", "va")];
    }

    Area anyArea() {
        return Area.values()[word("area", "fx", "va", "patch")];
    }

    /** The older commands gave a slot here. */
    Kind kind() {
        return nextMatches("[A-Da-d0-4]")
                ? address().kind()
                : Kind.values()[word("kind", "patch", "performance", "patches", "performances", "pch2", "perf") % 2];
    }

    Bank bank(Kind kind) {
        return new Bank(kind, number("bank", 1, kind.banks()));
    }

    int location() {
        return number("location", 1, BankLocation.PER_BANK);
    }

    BankLocation place(Kind kind) {
        return bank(kind).at(location());
    }

    int module() {
        return number("module", 1, PatchModule.MAX_INDEX);
    }

    ParamRef param() {
        return new ParamRef(anyArea(), module(), number("param", 0, 127));
    }

    Variation variation() {
        return new Variation(number("variation", 0, Variation.LIVE - 1));
    }

    Knob knob() {
        return new Knob(number("knob", 0, Knob.COUNT - 1));
    }

    Jack jack() {
        return new Jack(module(), flag("direction"), number("connector", 0, 63));
    }

    Path path() {
        String path = text("path");
        if (path.isEmpty()) {
            throw Refusal.invalid("The path is empty.");
        }
        return Path.of(path);
    }

    byte[] hex() {
        return BadInput.hex(text("hex data"));
    }

    byte[] bytes() {
        JsonNode value = node("data");
        if (value.isTextual()) {
            return BadInput.base64(value.asText());
        }
        Args numbers = of(value);
        byte[] bytes = new byte[value.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) numbers.number("byte", 0, 255);
        }
        return bytes;
    }

    /** Reads the patch or performance at a path. Remarks on its form are left out, as front ends take any warning for an error. */
    Item.Sound patchFile(Consumer<String> warnings) throws IOException {
        Item.Sound item = PatchReader.ofFiles()
                .one(PatchPath.parse(path().toString()), unused -> warnings.accept(unused.toString()));
        item.warnings().forEach(warning -> warnings.accept(item.path() + ": " + warning));
        return item;
    }
}
