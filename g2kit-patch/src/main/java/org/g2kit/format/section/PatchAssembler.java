package org.g2kit.format.section;

import java.util.ArrayList;
import java.util.List;
import org.g2kit.model.Description;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Knob;
import org.g2kit.model.LastNotes;
import org.g2kit.model.Morphs;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Residue;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** Puts a patch together from its sections, which may come in any order. Those that are missing get defaults. */
public final class PatchAssembler {
    private static final int INDEXES = 256;

    private final @Nullable Section[] sections = new Section[Part.ALL.size()];
    private final List<Residue.OfSection> residue = new ArrayList<>();
    private int count;

    public PatchAssembler() {}

    /** Takes a section, unless it is no part of a patch or this patch already has it. */
    public boolean add(Section section) {
        Part part = Part.of(section).orElse(null);
        if (part == null || has(part)) {
            return false;
        }
        sections[part.ordinal()] = section;
        count++;
        return true;
    }

    public boolean has(Part part) {
        return sections[part.ordinal()] != null;
    }

    public boolean isComplete() {
        return count == sections.length;
    }

    public Patch build(String name, FileStamp stamp) {
        residue.clear();
        PatchArea voice =
                area(Part.VOICE_MODULES, Part.VOICE_CABLES, Part.VOICE_NAMES, Part.VOICE_VALUES, Part.VOICE_LABELS);
        PatchArea fx = area(Part.FX_MODULES, Part.FX_CABLES, Part.FX_NAMES, Part.FX_VALUES, Part.FX_LABELS);
        PatchArea settings = new PatchArea(
                filled(Patch.BARE_SETTINGS.modules(), Part.SETTINGS_VALUES, Part.SETTINGS_LABELS), List.of());
        if (!has(Part.SETTINGS_VALUES)) {
            settings = settings.mapModules(module ->
                    module.withValues(module.completed(Variation.IN_FILES).values()));
        }
        for (Part part : Part.ALL) {
            if (entries(part) == null) {
                keep(part, List.of());
            }
        }
        return new Patch(
                name,
                stamp,
                get(Part.DESCRIPTION) instanceof DescriptionSection section
                        ? section.description()
                        : Description.DEFAULT,
                voice,
                fx,
                settings,
                get(Part.MORPHS) instanceof MorphsSection section ? section.morphs() : Morphs.NONE,
                get(Part.KNOBS) instanceof KnobsSection section ? section.knobs() : List.of(),
                get(Part.CONTROLLERS) instanceof ControllersSection section
                        ? section.controllers()
                        : Patch.FIXED_CONTROLLERS,
                get(Part.LAST_NOTES) instanceof LastNotesSection section ? section.notes() : LastNotes.NONE,
                get(Part.NOTES) instanceof NotesSection section ? section.text() : "",
                new Residue(residue));
    }

    private @Nullable Section get(Part part) {
        return sections[part.ordinal()];
    }

    private PatchArea area(Part modules, Part cables, Part... lists) {
        return new PatchArea(
                filled(get(modules) instanceof ModulesSection section ? section.modules() : List.of(), lists),
                get(cables) instanceof CablesSection section ? section.cables() : List.of());
    }

    /** Gives bare modules what the lists hold for them. */
    private List<PatchModule> filled(List<PatchModule> bare, Part... lists) {
        int highest = 0;
        for (PatchModule module : bare) {
            highest = Math.max(highest, module.index());
        }
        PatchModule[] byIndex = new PatchModule[highest + 1];
        for (PatchModule module : bare) {
            byIndex[module.index()] = module;
        }
        for (Part part : lists) {
            List<? extends ModuleEntry> entries = entries(part);
            if (entries != null) {
                boolean usual = addEntries(part, entries, byIndex)
                        && (part.type() != SectionType.NAMES || entries.size() == bare.size());
                keep(part, usual ? List.of() : order(entries, byIndex));
            }
        }
        PatchModule[] filled = new PatchModule[bare.size()];
        for (int i = 0; i < filled.length; i++) {
            filled[i] = byIndex[bare.get(i).index()];
        }
        return List.of(filled);
    }

    /** Returns whether the entries are as they would be written: sorted, each for a module, none without need. */
    private static boolean addEntries(Part part, List<? extends ModuleEntry> entries, PatchModule[] byIndex) {
        boolean usual = true;
        int previous = -1;
        for (ModuleEntry entry : entries) {
            int index = entry.module();
            if (index < byIndex.length && byIndex[index] != null) {
                byIndex[index] = entry.addTo(byIndex[index]);
                usual &= index > previous && PatchSplitter.isListed(part.type(), byIndex[index]);
            } else {
                usual = false;
            }
            previous = index;
        }
        return usual;
    }

    private static List<Residue.Entry> order(List<? extends ModuleEntry> entries, PatchModule[] byIndex) {
        List<Residue.Entry> order = new ArrayList<>();
        for (ModuleEntry entry : entries) {
            int index = entry.module();
            boolean exists = index < byIndex.length && byIndex[index] != null;
            order.add(new Residue.Entry(index, exists ? null : entry.addTo(PatchSplitter.stray(index))));
        }
        // An empty order would mean "the usual one", so a list that names no module gets an entry that matches none.
        return order.isEmpty() ? List.of(new Residue.Entry(INDEXES, null)) : order;
    }

    private @Nullable List<? extends ModuleEntry> entries(Part part) {
        Section section = get(part);
        if (section instanceof ValuesSection values) {
            return values.entries();
        }
        if (section instanceof LabelsSection labels) {
            return labels.entries();
        }
        return section instanceof NamesSection names ? names.entries() : null;
    }

    private void keep(Part part, List<Residue.Entry> order) {
        Section section = get(part);
        if (section == null) {
            return;
        }
        int filler = section instanceof CablesSection cables
                ? cables.filler()
                : section instanceof NamesSection names ? names.filler() : 0;
        int claimed = section instanceof KnobsSection knobs
                ? knobs.count() - Knob.COUNT
                : section instanceof ValuesSection values && values.entries().isEmpty() ? values.variationCount() : 0;
        if ((filler | section.padding() | claimed) != 0 || !order.isEmpty()) {
            residue.add(new Residue.OfSection(part.ordinal(), filler, section.padding(), claimed, order));
        }
    }

    /** Puts a performance together from its own two sections and its four patches. */
    public static Performance performance(
            String name,
            PerformanceSection settings,
            List<PatchAssembler> slots,
            GlobalKnobsSection knobs,
            FileStamp stamp) {
        List<Patch> patches = new ArrayList<>();
        for (PatchAssembler slot : slots) {
            patches.add(slot.build(settings.patchNames().get(patches.size()), stamp));
        }
        return new Performance(name, settings.settings(), patches, knobs.knobs(), knobs.residue());
    }
}
