package org.g2kit.editor.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The computer's sound.
 *
 * @param volume in decibels
 * @param invites whether it is silent until the first key
 * @param output the sound card's rate and buffer in words, or empty without one
 * @param problems sentences on devices
 * @param shortages sentences on voices that are given up
 * @param previewing the row that is being previewed, or empty
 * @param unsavedTakes the files of the recordings that have ended and are still in the data folder
 * @param silencings goes up with each all-notes-off, at which every tab lets go of its keys
 * @param spans the widths that a scope can have, in words
 */
public record SoundView(
        EngineMode mode,
        int volume,
        int lowestVolume,
        int highestVolume,
        boolean muted,
        boolean keysPlay,
        boolean invites,
        CardChoice choice,
        String output,
        List<MidiInputView> midiInputs,
        boolean midiByChannel,
        List<String> problems,
        List<String> shortages,
        String previewing,
        boolean recording,
        List<String> unsavedTakes,
        int silencings,
        List<String> spans,
        int mostPinned) {

    /** What the engine does. */
    public enum EngineMode {
        OFF,
        LIVE,

        /** It runs silently beside a real G2. */
        MODEL
    }

    /** An empty name is the system's own choice, no input is none, and 0 is automatic. */
    public record CardChoice(String output, @Nullable String input, int rate, int buffer) {}

    public record SoundCards(List<String> outputs, List<String> inputs) {}

    /** One that is on and not open is held by another program. */
    public record MidiInputView(String name, boolean on, boolean open) {}
}
