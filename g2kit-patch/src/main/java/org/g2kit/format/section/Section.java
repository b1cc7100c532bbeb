package org.g2kit.format.section;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;

/** An id, a length of two bytes, and a bit-packed payload. Reading one and writing it again gives the same bytes. */
@SuppressWarnings("exports")
public sealed interface Section
        permits DescriptionSection,
                ModulesSection,
                LastNotesSection,
                CablesSection,
                ValuesSection,
                MorphsSection,
                KnobsSection,
                ControllersSection,
                LabelsSection,
                NamesSection,
                NotesSection,
                PerformanceSection,
                GlobalKnobsSection {

    SectionType type();

    /** The junk that fills up the payload's last byte. */
    default int padding() {
        return 0;
    }

    /** Writes the payload up to its padding. */
    void writeFields(BitWriter out);

    default byte[] payload() {
        BitWriter out = new BitWriter();
        writeFields(out);
        return out.pad(padding()).toArray();
    }

    /** Writes the id, the length and the payload. */
    default void write(BitWriter out) {
        byte[] payload = payload();
        out.u8(type().id()).u16(payload.length).bytes(payload);
    }

    /** Reads the id, the length and a payload that must be used up. */
    static Section read(BitReader in) {
        int id = in.peek();
        SectionType type =
                SectionType.withId(id).orElseThrow(() -> in.problem("there is no section " + BitReader.hex(id)));
        in.u8();
        return type.readWhole(in.slice(in.u16()));
    }

    /** Reads sections up to the end. */
    static List<Section> readAll(byte[] data) {
        BitReader in = new BitReader(data);
        List<Section> sections = new ArrayList<>();
        while (!in.atEnd()) {
            sections.add(read(in));
        }
        return sections;
    }

    static byte[] writeAll(List<? extends Section> sections) {
        BitWriter out = new BitWriter();
        sections.forEach(section -> section.write(out));
        return out.toArray();
    }
}
