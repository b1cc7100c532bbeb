package org.g2kit.editor.intents;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Words;
import org.g2kit.model.Text;

/** Turns what the user typed into what a G2 or the file system takes. */
final class TypedText {
    private static final String TYPOGRAPHIC = "\u2018\u2019\u201A\u201C\u201D\u201E\u2013\u2014";
    private static final String PLAIN = "'''\"\"\"--";

    private TypedText() {}

    static Path path(String typed) {
        return Path.of(typed).toAbsolutePath().normalize();
    }

    static String name(String typed, String old, Consumer<String> notices) {
        return plain(typed, old, Text.MAX_NAME, notices);
    }

    /**
     * A name or label holds printable ASCII except the tilde. Any other character becomes a space, with a notice. Text that
     * is too long is refused rather than cut off. The {@code old} text may break the rule, and stays if it was not edited.
     */
    static String plain(String typed, String old, int maxLength, Consumer<String> notices) {
        if (typed.equals(old)) {
            return old;
        }
        StringBuilder text = new StringBuilder();
        Set<String> lacking = new LinkedHashSet<>();
        Normalizer.normalize(typed, Normalizer.Form.NFC).codePoints().forEach(code -> {
            boolean isHeld = code >= ' ' && code < '~';
            text.append(isHeld ? (char) code : ' ');
            if (!isHeld) {
                lacking.add(Text.printable(Character.toString(code)));
            }
        });
        if (text.length() > maxLength) {
            throw new EditException(
                    "The G2 keeps " + maxLength + " characters here, and '" + text + "' has " + text.length() + ".");
        }
        if (!lacking.isEmpty()) {
            notices.accept("A name on the G2 cannot hold " + Words.list(lacking) + ", so it reads '" + text + "'.");
        }
        return text.toString();
    }

    /**
     * Characters that the G2 lacks are changed, with a notice. Keyboards put in typographic marks unasked, and refusing one
     * would throw away all that was typed.
     */
    static String notes(String typed, Consumer<String> notices) {
        StringBuilder text = new StringBuilder();
        Set<String> changes = new LinkedHashSet<>();
        typed.codePoints().forEach(code -> {
            String given = Character.toString(code);
            int mark = TYPOGRAPHIC.indexOf(code);
            String plain = code <= 0xFF ? given : mark >= 0 ? PLAIN.substring(mark, mark + 1) : Text.fit(given, 3);
            text.append(plain);
            if (!plain.equals(given)) {
                changes.add(given + " became " + plain);
            }
        });
        if (!changes.isEmpty()) {
            notices.accept("The G2 lacks some characters of the notes: " + String.join(", ", changes) + ".");
        }
        return text.toString();
    }
}
