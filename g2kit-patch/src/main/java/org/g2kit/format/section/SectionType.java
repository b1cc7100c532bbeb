package org.g2kit.format.section;

import java.util.Optional;
import org.g2kit.format.bits.BitReader;

/** The kinds of section, with their ids. */
@SuppressWarnings("exports")
public enum SectionType {
    PERFORMANCE(0x11, "performance settings"),
    DESCRIPTION(0x21, "description"),
    MODULES(0x4A, "modules"),
    VALUES(0x4D, "values"),
    CABLES(0x52, "cables"),
    NAMES(0x5A, "module names"),
    LABELS(0x5B, "labels"),
    GLOBAL_KNOBS(0x5F, "global knobs"),
    CONTROLLERS(0x60, "MIDI controllers"),
    KNOBS(0x62, "knobs"),
    MORPHS(0x65, "morphs"),
    LAST_NOTES(0x69, "last played notes"),
    NOTES(0x6F, "notes");

    private static final SectionType[] ALL = values();

    private final int id;
    private final String title;

    SectionType(int id, String title) {
        this.id = id;
        this.title = title;
    }

    public static Optional<SectionType> withId(int id) {
        for (SectionType type : ALL) {
            if (type.id == id) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    public int id() {
        return id;
    }

    /** As in "modules". */
    public String content() {
        return title;
    }

    /** As in "section 4A (modules)". */
    public String title() {
        return "section " + BitReader.hex(id) + " (" + title + ")";
    }

    /** Reads a payload up to the end of its padding. */
    public Section read(BitReader in) {
        return switch (this) {
            case PERFORMANCE -> PerformanceSection.read(in);
            case DESCRIPTION -> DescriptionSection.read(in);
            case MODULES -> ModulesSection.read(in);
            case VALUES -> ValuesSection.read(in);
            case CABLES -> CablesSection.read(in);
            case NAMES -> NamesSection.read(in);
            case LABELS -> LabelsSection.read(in);
            case GLOBAL_KNOBS -> GlobalKnobsSection.read(in);
            case CONTROLLERS -> ControllersSection.read(in);
            case KNOBS -> KnobsSection.read(in);
            case MORPHS -> MorphsSection.read(in);
            case LAST_NOTES -> LastNotesSection.read(in);
            case NOTES -> NotesSection.read(in);
        };
    }

    /** Reads a payload that must be used up. */
    public Section readWhole(BitReader in) {
        Section section = read(in);
        if (!in.atEnd()) {
            throw in.problem(title() + " has " + in.remainingBits() / 8 + " bytes more than its content");
        }
        return section;
    }
}
