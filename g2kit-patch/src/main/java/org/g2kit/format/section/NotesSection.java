package org.g2kit.format.section;

import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;

/** Section 6F. */
@SuppressWarnings("exports")
public record NotesSection(String text) implements Section {
    static NotesSection read(BitReader in) {
        return new NotesSection(in.text(in.remainingBits() / 8));
    }

    @Override
    public void writeFields(BitWriter out) {
        out.text(text);
    }

    @Override
    public SectionType type() {
        return SectionType.NOTES;
    }
}
