package org.g2kit.editor.api;

import java.util.List;

/**
 * The synth that is being edited.
 *
 * @param choices the names of all that the user can change to
 * @param problem a sentence for the banner, or empty
 */
public record SynthView(SynthRole role, String name, String model, List<String> choices, String problem) {
    /** What the badge at the top says. */
    public enum SynthRole {
        REAL,
        VIRTUAL,
        STAND_IN
    }
}
