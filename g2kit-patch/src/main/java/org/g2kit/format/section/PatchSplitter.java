package org.g2kit.format.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Knob;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Residue;
import org.g2kit.model.Variation;

/** Takes a patch apart into its sections. */
public final class PatchSplitter {
    private final Patch patch;
    private final int variationCount;

    /** The sections will hold this many variations; those that the patch lacks get default values and no morphs. */
    public PatchSplitter(Patch patch, int variationCount) {
        this.patch = patch;
        this.variationCount = variationCount;
    }

    /** All sections of a patch or a performance, in the order of a file. */
    public static List<Section> sections(Document document, int variationCount) {
        List<Section> sections = new ArrayList<>();
        // Version 12 has no morph names, and Clavia's editor accepts only the exact sequence.
        List<Part> parts = Part.ALL.stream()
                .filter(part -> part != Part.SETTINGS_LABELS || document.stamp().version() > 12)
                .toList();
        document.patches().forEach(patch -> sections.addAll(new PatchSplitter(patch, variationCount).sections(parts)));
        if (document instanceof Performance performance) {
            sections.add(0, PerformanceSection.of(performance));
            sections.add(GlobalKnobsSection.of(performance));
        }
        return sections;
    }

    public List<Section> sections(List<Part> parts) {
        return parts.stream().map(this::section).toList();
    }

    public Section section(Part part) {
        Residue.OfSection junk = patch.residue().of(part.ordinal());
        Area area = part.area().orElse(Area.SETTINGS);
        return switch (part.type()) {
            case DESCRIPTION -> new DescriptionSection(patch.description());
            case MODULES -> new ModulesSection(area, patch.area(area).modules(), junk.padding());
            case LAST_NOTES -> new LastNotesSection(patch.lastNotes(), junk.padding());
            case CABLES -> new CablesSection(area, patch.area(area).cables(), junk.filler(), junk.padding());
            case VALUES -> values(area, listed(part, area, junk), junk);
            case MORPHS ->
                new MorphsSection(
                        patch.morphs()
                                .withVariationCount(
                                        variations(patch.morphs().variations().size())),
                        junk.padding());
            case KNOBS -> new KnobsSection(Knob.COUNT + junk.count(), patch.knobs(), junk.padding());
            case CONTROLLERS -> new ControllersSection(patch.controllers(), junk.padding());
            case LABELS ->
                new LabelsSection(
                        area,
                        listed(part, area, junk).stream()
                                .map(LabelsSection.Entry::of)
                                .toList(),
                        junk.padding());
            case NAMES ->
                new NamesSection(
                        area,
                        listed(part, area, junk).stream()
                                .map(NamesSection.Entry::of)
                                .toList(),
                        junk.filler(),
                        junk.padding());
            case NOTES -> new NotesSection(patch.notes());
            case PERFORMANCE, GLOBAL_KNOBS -> throw new IllegalArgumentException(part.title());
        };
    }

    private ValuesSection values(Area area, List<PatchModule> modules, Residue.OfSection junk) {
        if (modules.isEmpty()) {
            return new ValuesSection(area, Math.min(junk.count(), variationCount), List.of(), junk.padding());
        }
        int stored = modules.stream()
                .mapToInt(module -> module.values().variationCount())
                .max()
                .orElseThrow();
        List<Variation> variations = Variation.first(stored == 0 ? variationCount : variations(stored));
        return new ValuesSection(
                area,
                variations.size(),
                modules.stream()
                        .map(module -> ValuesSection.Entry.of(module, variations))
                        .toList(),
                junk.padding());
    }

    /** An old version may rightly have fewer variations, and the catalogue's defaults do not fit its params. */
    private int variations(int stored) {
        return patch.stamp().isOld() ? Math.min(stored, variationCount) : variationCount;
    }

    /** The modules that a list has entries for: in the stored order while that still covers them, else by index. */
    private List<PatchModule> listed(Part part, Area area, Residue.OfSection junk) {
        PatchArea content = patch.area(area);
        List<PatchModule> usual = content.modulesByIndex().stream()
                .filter(module -> isListed(part.type(), module))
                .toList();
        if (junk.order().isEmpty()) {
            return usual;
        }
        List<PatchModule> stored = new ArrayList<>();
        for (Residue.Entry entry : junk.order()) {
            Optional<PatchModule> module = content.module(entry.module());
            if (module.isPresent() && entry.stray() != null) {
                return usual;
            }
            module.or(() -> Optional.ofNullable(entry.stray())).ifPresent(stored::add);
        }
        boolean covers = usual.stream()
                .allMatch(module -> stored.contains(module)
                        || (part.type() == SectionType.NAMES && module.name().isEmpty()));
        return covers ? stored : usual;
    }

    static boolean isListed(SectionType list, PatchModule module) {
        return switch (list) {
            case VALUES -> !module.values().isEmpty();
            case LABELS -> !module.labels().isEmpty();
            default -> true;
        };
    }

    /** A carrier for an entry that belongs to no module. */
    static PatchModule stray(int index) {
        return new PatchModule(index, 0, 0, 0, 0, false, false, 0, List.of(), "", ParamValues.NONE, List.of());
    }
}
