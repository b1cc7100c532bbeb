package org.g2kit.model;

import java.util.Locale;

/** In the order of their numbers in files and on the wire. */
public enum VoiceMode {
    POLY,
    MONO,
    LEGATO,
    /** The fourth value of the two bits, whose meaning is not known. */
    UNKNOWN;

    /** "poly". */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
