package org.g2kit.format.json;

import java.text.Normalizer;

/** Undoes what word processors and macOS do to typed text, so that the G2's one-byte characters can hold it. */
final class Typography {
    private Typography() {}

    /** With each accent joined to its letter. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            plain.append(
                    switch (c) {
                        case '‘', '’', '‚', '′' -> "'";
                        case '“', '”', '„', '″' -> "\"";
                        case '‐', '‑', '–', '—', '−', '•' -> "-";
                        case '…' -> "...";
                        case '♯' -> "#";
                        case '♭' -> "b";
                        case '\u2009', '\u202F' -> " ";
                        default -> String.valueOf(c);
                    });
        }
        return plain.toString();
    }

    /** A JSON text with the curly quotes around its keys and texts made straight. Those within straight ones stay. */
    static String withStraightDelimiters(String json) {
        StringBuilder straight = new StringBuilder();
        char opener = 0;
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            boolean curly = c == '“' || c == '”' || c == '„';
            if (c == '\\' && i + 1 < json.length()) {
                straight.append(c).append(json.charAt(++i));
            } else if (c == '"' || (curly && opener != '"')) {
                opener = opener == 0 ? c : 0;
                straight.append('"');
            } else {
                opener = c == '\n' ? 0 : opener;
                straight.append(c);
            }
        }
        return straight.toString();
    }
}
