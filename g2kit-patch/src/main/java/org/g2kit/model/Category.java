package org.g2kit.model;

import java.util.List;

/**
 * What kind of sound a patch is.
 *
 * @param code as stored; 0 to 15 have names
 */
public record Category(int code) {
    private static final List<String> TITLES = List.of(
            "No Cat",
            "Acoustic",
            "Sequencer",
            "Bass",
            "Classic",
            "Drum",
            "Fantasy",
            "FX",
            "Lead",
            "Organ",
            "Pad",
            "Piano",
            "Synth",
            "Audio In",
            "User 1",
            "User 2");

    public static final Category NONE = new Category(0);

    public boolean isKnown() {
        return code >= 0 && code < TITLES.size();
    }

    @Override
    public String toString() {
        return isKnown() ? TITLES.get(code) : "category " + code;
    }
}
