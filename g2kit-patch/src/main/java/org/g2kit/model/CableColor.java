package org.g2kit.model;

import java.util.List;
import java.util.Locale;

/** In the order of their numbers in files and on the wire. */
public enum CableColor {
    /** Audio. */
    RED,
    /** Control. */
    BLUE,
    /** Logic. */
    YELLOW,
    /** Logic at audio rate. */
    ORANGE,
    GREEN,
    PURPLE,
    /** No source. */
    WHITE,
    /** The eighth value of the three bits, which no editor offers. */
    UNKNOWN;

    public static final List<CableColor> ALL = List.of(values());

    /** "red". */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
