package org.g2kit.model;

import java.util.List;

/** The notes that a patch last played: the mono note, and from 1 to 32 others. */
public record LastNotes(Note mono, List<Note> voices) {
    private static final Note UNPLAYED = new Note(64, 0, 0);

    /** Of a patch that has not been played. */
    public static final LastNotes NONE = new LastNotes(UNPLAYED, List.of(UNPLAYED));

    /** A MIDI note with its attack and release velocities. */
    public record Note(int note, int attack, int release) {}

    public LastNotes {
        voices = List.copyOf(voices);
    }
}
