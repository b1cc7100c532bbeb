package org.g2kit.model;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;

/** Fits text to what a G2 can hold. */
public final class Text {
    /** The most characters in the name of a patch, performance, module or synth. */
    public static final int MAX_NAME = 16;

    private Text() {}

    /** Whether each character is one byte, and none is the zero that would end a name. */
    public static boolean isStorable(String text, int maxLength) {
        return text.length() <= maxLength && text.chars().allMatch(c -> c > 0 && c <= 0xFF);
    }

    /**
     * A file name or typed text as the synth can show it: accents are dropped, anything else outside printable ASCII
     * becomes an underscore, and the end is cut off. Nobody knows how the G2 shows other bytes.
     */
    public static String fit(String text, int maxLength) {
        StringBuilder fitted = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .limit(maxLength)
                .forEach(c -> fitted.append(c >= 0x20 && c <= 0x7E ? (char) c : '_'));
        return fitted.toString();
    }

    /** With control characters made visible, so that a name cannot steer a terminal or break a line. */
    public static String printable(String text) {
        int plain = 0;
        while (plain < text.length() && !Character.isISOControl(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** As people sort names: in any letter case, accents aside, and "Pad 2" before "Pad 10". */
    public static int compareNaturally(String one, String other) {
        int order = sortKey(one).compareTo(sortKey(other));
        return order != 0 ? order : one.compareTo(other);
    }

    /** Each number is led by its length, so that text order is its order. */
    private static String sortKey(String text) {
        StringBuilder key = new StringBuilder();
        int numberStart = -1;
        for (char c : (Normalizer.normalize(text, Normalizer.Form.NFKD)
                                .toLowerCase(Locale.ROOT)
                                .strip() + "\0")
                .toCharArray()) {
            boolean digit = c >= '0' && c <= '9';
            if (digit && numberStart < 0) {
                numberStart = key.append('0').length();
            } else if (!digit && numberStart >= 0) {
                key.insert(numberStart, (char) (key.length() - numberStart));
                numberStart = -1;
            }
            if (Character.getType(c) != Character.NON_SPACING_MARK && !(c == '0' && numberStart == key.length())) {
                key.append(c);
            }
        }
        return key.toString();
    }
}
