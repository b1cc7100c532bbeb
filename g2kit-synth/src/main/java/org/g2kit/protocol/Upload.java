package org.g2kit.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.g2kit.edit.Checks;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Finding;
import org.g2kit.format.Upgrade;
import org.g2kit.format.section.PatchSplitter;
import org.g2kit.format.section.Section;
import org.g2kit.model.Area;
import org.g2kit.model.Controller;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Knob;
import org.g2kit.model.Morph;
import org.g2kit.model.Morphs;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.WholePerformance;

/**
 * A patch or performance as it goes to a synth.
 *
 * @param document of version 23, with ten variations and nothing missing
 * @param notes sentences on what had to be changed for that
 */
public record Upload(Document document, List<String> notes) {
    public Upload {
        notes = List.copyOf(notes);
    }

    /**
     * Makes a document fit to send.
     *
     * @param anyType whether module types that the catalogue lacks may pass; they could hang a real G2
     * @throws EditException if it has an error that a synth would not get over
     */
    public static Upload of(Document given, boolean anyType) {
        return of(given, anyType, true);
    }

    /** As {@link #of}, with all errors left in. This is for the virtual G2 alone, where they can be mended. */
    public static Upload withErrors(Document given) {
        return of(given, true, false);
    }

    /** With no more notes than a G2 has room for. Each cut is told in a sentence. */
    public static Document withNotesCut(Document document, Consumer<String> sentences) {
        List<Patch> patches = new ArrayList<>();
        for (Patch patch : document.patches()) {
            int length = patch.notes().length();
            if (length > Patch.MAX_NOTES) {
                sentences.accept("The notes of '" + patch.name() + "' have " + length
                        + " characters. The G2 gets the first 1,024, and the file keeps them all.");
            }
            patches.add(patch.withNotes(patch.notes().substring(0, Math.min(length, Patch.MAX_NOTES))));
        }
        return document instanceof Performance performance ? performance.withPatches(patches) : patches.get(0);
    }

    /** Of version 23. An upgrade, and whatever it could not do, is told in sentences. */
    public static Document upgraded(Document given, Consumer<String> sentences) {
        Upgrade upgrade = Upgrade.of(given);
        if (given.stamp().isOld()) {
            sentences.accept("Upgraded from version " + given.stamp().version()
                    + " to 23, because a G2 does not convert old files.");
        }
        upgrade.warnings().forEach(sentences);
        return upgrade.document();
    }

    private static Upload of(Document given, boolean anyType, boolean checked) {
        List<String> notes = new ArrayList<>();
        Document document = withNotesCut(upgraded(given, notes::add).withName(name(given.name(), notes)), notes::add);

        if (checked) {
            Checks.of(document).stream().filter(Finding::error).findFirst().ifPresent(error -> {
                throw new EditException(error.text() + " Nothing was sent.");
            });
        }
        List<Patch> patches = document.patches().stream()
                .map(patch -> patch(patch, anyType, notes))
                .toList();
        if (document instanceof Performance performance) {
            List<GlobalKnob> knobs = performance.globalKnobs().stream()
                    .filter(knob -> knob.knob().index() < Knob.COUNT)
                    .toList();
            return new Upload(
                    new Performance(
                            document.name(),
                            performance.settings(),
                            patches,
                            knobs,
                            performance.residue().bitsOnly()),
                    notes);
        }
        return new Upload(patches.get(0), notes);
    }

    private static String name(String name, List<String> notes) {
        // In a name list, the lowest bytes at the start of a name would be taken for tokens.
        if (Text.isStorable(name, Text.MAX_NAME) && (name.isEmpty() || name.charAt(0) >= ' ')) {
            return name;
        }
        return plainName(name, notes::add);
    }

    /** A file's name as {@link Text#fit} makes it, with a sentence if that changes it. */
    public static String plainName(String name, Consumer<String> sentences) {
        String fitted = Text.fit(name, Text.MAX_NAME);
        if (!fitted.equals(name)) {
            sentences.accept(
                    "On the G2 it is called '" + fitted + "', because a name there has up to 16 plain characters.");
        }
        return fitted;
    }

    private static Patch patch(Patch patch, boolean anyType, List<String> notes) {
        for (Area area : Area.PATCHABLE) {
            for (PatchModule module : patch.area(area).modules()) {
                if (!anyType && module.type().isEmpty()) {
                    throw new EditException(module.title() + " in the " + area.title() + " is of the unknown type "
                            + module.typeId() + ", which could hang the G2. Nothing was sent.");
                }
            }
        }
        Morphs morphs = patch.morphs()
                .map((variation, all) -> all.stream()
                        .filter(morph -> patch.has(morph.param()) && morph.group() < Morph.GROUPS)
                        .toList());
        List<Controller> controllers = patch.controllers().stream()
                .filter(controller -> patch.has(controller.param()))
                .toList();
        if (!morphs.equals(patch.morphs()) || !controllers.equals(patch.controllers())) {
            notes.add("Morphs and MIDI controllers that lead nowhere were left out of '" + patch.name() + "'.");
        }
        if (!Area.ALL.stream()
                .flatMap(area -> patch.area(area).modules().stream())
                .allMatch(PatchModule::isWhole)) {
            notes.add("Modules of '" + patch.name()
                    + "' that lack values or modes got the defaults, and any to spare were left out.");
        }
        return patch.withName(name(patch.name(), notes))
                .withMorphs(morphs)
                .withControllers(controllers)
                .withKnobs(patch.knobs().stream()
                        .filter(knob -> knob.knob().index() < Knob.COUNT)
                        .toList())
                .completed(Variation.LIVE)
                .withResidue(patch.residue().bitsOnly());
    }

    /** The message that puts it in a slot, or with {@link Address#SYSTEM} makes it the performance. */
    public RequestMessage to(Address target) {
        if (target.kind() != document.kind()) {
            throw new EditException("That is a " + document.kind().word() + ", and a "
                    + target.kind().word() + " belongs there.");
        }
        List<Section> sections = PatchSplitter.sections(document, Variation.LIVE);
        List<Request> items = new ArrayList<>(List.of(new BeginUpload(document.name())));
        if (target == Address.SYSTEM) {
            items.add(new WholePerformance(document.name(), sections));
        } else {
            sections.forEach(section -> items.add(new SendSection(section)));
        }
        return RequestMessage.uncounted(target, items);
    }
}
