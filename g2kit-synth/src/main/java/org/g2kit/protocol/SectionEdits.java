package org.g2kit.protocol;

import java.util.List;
import java.util.function.BiFunction;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.format.section.CablesSection;
import org.g2kit.format.section.ControllersSection;
import org.g2kit.format.section.DescriptionSection;
import org.g2kit.format.section.KnobsSection;
import org.g2kit.format.section.LabelsSection;
import org.g2kit.format.section.LastNotesSection;
import org.g2kit.format.section.MorphsSection;
import org.g2kit.format.section.NamesSection;
import org.g2kit.format.section.NotesSection;
import org.g2kit.format.section.Section;
import org.g2kit.format.section.ValuesSection;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Morphs;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;

/** What a lone section means for a patch, when it is sent as an edit or comes as a notification. */
@Internal
public final class SectionEdits {
    private SectionEdits() {}

    /** The changed patch; throws {@link EditException} if the section does not fit it. */
    public static Patch apply(Patch patch, Section section) {
        if (section instanceof DescriptionSection s) {
            return Edits.apply(patch, new SetDescription(s.description()));
        } else if (section instanceof CablesSection s) {
            return each(patch, s.cables(), (sofar, cable) -> Edits.step(sofar, new AddCable(s.area(), cable)));
        } else if (section instanceof LabelsSection s) {
            return each(
                    patch,
                    s.entries(),
                    (sofar, entry) -> Edits.step(sofar, new SetLabels(s.area(), entry.module(), entry.labels())));
        } else if (section instanceof NamesSection s) {
            return each(
                    patch,
                    s.entries(),
                    (sofar, entry) -> Edits.step(sofar, new RenameModule(s.area(), entry.module(), entry.name())));
        } else if (section instanceof ValuesSection s) {
            return each(patch, s.entries(), (sofar, entry) -> values(sofar, s.area(), entry));
        } else if (section instanceof MorphsSection s) {
            return each(patch, s.morphs().variations(), SectionEdits::morphs);
        } else if (section instanceof KnobsSection s) {
            return patch.withKnobs(s.knobs());
        } else if (section instanceof ControllersSection s) {
            return each(
                    patch.withControllers(List.of()),
                    s.controllers(),
                    (sofar, controller) -> Edits.step(sofar, new AssignController(controller)));
        } else if (section instanceof LastNotesSection s) {
            return patch.withLastNotes(s.notes());
        } else if (section instanceof NotesSection s) {
            // The synth ignores an empty one.
            return s.text().isEmpty() ? patch : Edits.apply(patch, new SetNotes(s.text()));
        }
        throw new EditException("A patch cannot be changed by " + section.type().title() + ".");
    }

    private static Patch values(Patch patch, Area area, ValuesSection.Entry entry) {
        PatchModule module = patch.module(area, entry.module())
                .filter(found -> found.paramCount() == entry.rows().paramCount())
                .filter(found -> entry.variations().stream().allMatch(variation -> variation.index() < Variation.LIVE))
                .orElseThrow(() -> new EditException("The values for module " + entry.module() + " of the "
                        + area.title() + " do not fit the patch."));
        return patch.withModule(area, entry.addTo(module));
    }

    private static Patch morphs(Patch patch, Morphs.InVariation given) {
        if (given.variation().index() >= Variation.LIVE) {
            throw new EditException(
                    "There is no variation with the index " + given.variation().index() + ".");
        }
        return each(
                patch.withMorphs(patch.morphs().with(given.variation(), List.of())),
                given.morphs(),
                (sofar, morph) -> Edits.step(sofar, new SetMorph(morph, given.variation())));
    }

    private static <T> Patch each(Patch patch, List<T> entries, BiFunction<Patch, T, Patch> change) {
        Patch result = patch;
        for (T entry : entries) {
            result = change.apply(result, entry);
        }
        return result;
    }
}
