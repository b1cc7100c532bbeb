package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.CableColor;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.jspecify.annotations.Nullable;

/** Variations, and what belongs to a patch as a whole. */
public sealed interface PatchIntent extends Intent {

    record SelectVariation(PatchId patch, Variation variation) implements PatchIntent, OnPatch {}

    record CopyVariation(PatchId patch, Variation from, List<Variation> to) implements PatchIntent, OnPatch {}

    /** Marks the values that differ in another variation. Without one, it ends that. */
    record CompareVariation(@Nullable Variation variation) implements PatchIntent {}

    record RenamePatch(PatchId patch, String name) implements PatchIntent, OnPatch {}

    /** Keeps the notes as they stand in their field, without sending them to the synth. */
    record TypeNotes(PatchId patch, String text) implements PatchIntent, OnPatch {}

    record SetNotes(PatchId patch, String text) implements PatchIntent, OnPatch {}

    /** Gives up the end of notes that are too long for the synth. */
    record DropNotesLeftOut(PatchId patch) implements PatchIntent, OnPatch {}

    /** Also makes the patch polyphonic. */
    record SetVoices(PatchId patch, int voices) implements PatchIntent, OnPatch {}

    record SetVoiceMode(PatchId patch, VoiceMode mode) implements PatchIntent, OnPatch {}

    record SetCategory(PatchId patch, int category) implements PatchIntent, OnPatch {}

    /** The height of the voice area, in pixels. */
    record MoveSplitter(PatchId patch, int splitter) implements PatchIntent, OnPatch {}

    /** Shows or hides the cables of one colour. */
    record ShowCables(PatchId patch, CableColor color, boolean shown) implements PatchIntent, OnPatch {}
}
