package org.g2kit.format.section;

import java.util.List;
import java.util.Optional;
import org.g2kit.model.Area;
import org.jspecify.annotations.Nullable;

/** The 18 sections of a patch, in the order of a file. */
public enum Part {
    DESCRIPTION(SectionType.DESCRIPTION, null),
    VOICE_MODULES(SectionType.MODULES, Area.VOICE),
    FX_MODULES(SectionType.MODULES, Area.FX),
    LAST_NOTES(SectionType.LAST_NOTES, null),
    VOICE_CABLES(SectionType.CABLES, Area.VOICE),
    FX_CABLES(SectionType.CABLES, Area.FX),
    SETTINGS_VALUES(SectionType.VALUES, Area.SETTINGS),
    VOICE_VALUES(SectionType.VALUES, Area.VOICE),
    FX_VALUES(SectionType.VALUES, Area.FX),
    MORPHS(SectionType.MORPHS, null),
    KNOBS(SectionType.KNOBS, null),
    CONTROLLERS(SectionType.CONTROLLERS, null),
    SETTINGS_LABELS(SectionType.LABELS, Area.SETTINGS),
    VOICE_LABELS(SectionType.LABELS, Area.VOICE),
    FX_LABELS(SectionType.LABELS, Area.FX),
    VOICE_NAMES(SectionType.NAMES, Area.VOICE),
    FX_NAMES(SectionType.NAMES, Area.FX),
    NOTES(SectionType.NOTES, null);

    public static final List<Part> ALL = List.of(values());

    /** What the synth sends when asked for a patch: names before labels, and neither kind of notes. */
    public static final List<Part> DOWNLOAD = List.of(
            DESCRIPTION,
            VOICE_MODULES,
            FX_MODULES,
            VOICE_CABLES,
            FX_CABLES,
            SETTINGS_VALUES,
            VOICE_VALUES,
            FX_VALUES,
            MORPHS,
            KNOBS,
            CONTROLLERS,
            VOICE_NAMES,
            FX_NAMES,
            SETTINGS_LABELS,
            VOICE_LABELS,
            FX_LABELS);

    private static final @Nullable Part[] BY_KEY = new Part[SectionType.values().length * 4];

    static {
        for (Part part : ALL) {
            BY_KEY[key(part.type, part.area)] = part;
        }
    }

    private final SectionType type;
    private final @Nullable Area area;

    Part(SectionType type, @Nullable Area area) {
        this.type = type;
        this.area = area;
    }

    /** Empty for the sections of a performance, and for modules, cables or names in the settings area. */
    public static Optional<Part> of(Section section) {
        return of(section.type(), section instanceof AreaSection inArea ? inArea.area() : null);
    }

    public static Optional<Part> of(SectionType type, @Nullable Area area) {
        return Optional.ofNullable(BY_KEY[key(type, area)]);
    }

    private static int key(SectionType type, @Nullable Area area) {
        return type.ordinal() * 4 + (area == null ? 3 : area.ordinal());
    }

    public SectionType type() {
        return type;
    }

    public Optional<Area> area() {
        return Optional.ofNullable(area);
    }

    /** As in "section 5B (labels) of the voice area". */
    public String title() {
        return type.title() + (area == null ? "" : " of the " + area.title());
    }
}
