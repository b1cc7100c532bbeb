package org.g2kit.format.section;

import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.model.LastNotes;

/** Section 69. */
@SuppressWarnings("exports")
public record LastNotesSection(LastNotes notes, int padding) implements Section {
    static LastNotesSection read(BitReader in) {
        LastNotes.Note mono = readNote(in);
        LastNotes.Note[] voices = new LastNotes.Note[in.bits(5) + 1];
        for (int i = 0; i < voices.length; i++) {
            voices[i] = readNote(in);
        }
        return new LastNotesSection(new LastNotes(mono, List.of(voices)), in.padding());
    }

    @Override
    public void writeFields(BitWriter out) {
        writeNote(out, notes.mono());
        out.bits(5, notes.voices().size() - 1);
        notes.voices().forEach(note -> writeNote(out, note));
    }

    private static LastNotes.Note readNote(BitReader in) {
        return new LastNotes.Note(in.bits(7), in.bits(7), in.bits(7));
    }

    private static void writeNote(BitWriter out, LastNotes.Note note) {
        out.bits(7, note.note()).bits(7, note.attack()).bits(7, note.release());
    }

    @Override
    public SectionType type() {
        return SectionType.LAST_NOTES;
    }
}
