package org.g2kit.catalog;

import java.util.List;

/** Names of MIDI notes as the G2 spells them. */
public final class NoteNames {
    private static final List<String> NAMES = List.of("C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B");

    private NoteNames() {}

    /** 0 is {@code C-1} and 60 is {@code C4}. */
    public static String of(int note) {
        return NAMES.get(Math.floorMod(note, 12)) + (Math.floorDiv(note, 12) - 1);
    }
}
