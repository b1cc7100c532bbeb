package org.g2kit.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.DeleteCable;
import org.g2kit.edit.Edit.Replace;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.format.section.CablesSection;
import org.g2kit.format.section.DescriptionSection;
import org.g2kit.format.section.LabelsSection;
import org.g2kit.format.section.NamesSection;
import org.g2kit.format.section.ValuesSection;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.Internal;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.Unplug;

/** Turns the edits of a gesture into the items of one frame, in the forms that Clavia's editor uses. */
@Internal
public final class EditItems {
    /** More values than this go as a section, because a burst of single ones loses some. */
    private static final int MAX_SINGLE_VALUES = 4;

    private final List<Request> items = new ArrayList<>();
    private final Deque<Edit> waiting;
    private Patch patch;

    private EditItems(Patch before, List<Edit> edits) {
        patch = before;
        waiting = new ArrayDeque<>(edits);
    }

    /** Whether these can only reach the synth by an upload of their outcome. */
    public static boolean needUpload(List<Edit> edits) {
        return edits.stream().anyMatch(edit -> edit instanceof SetNotes || edit instanceof Replace);
    }

    /** Whether each goes in a frame of its own that is not answered, as a turned knob does. */
    public static boolean goSingly(List<Edit> edits) {
        return edits.size() <= MAX_SINGLE_VALUES
                && edits.stream().allMatch(edit -> edit instanceof SetParam || edit instanceof SetMorph);
    }

    /** The items for edits that do not {@linkplain #needUpload need an upload}. */
    public static List<Request> of(Patch before, List<Edit> edits) {
        EditItems frame = new EditItems(before, edits);
        while (!frame.waiting.isEmpty()) {
            frame.next();
        }
        return frame.items;
    }

    /** What items do to a patch; throws {@link EditException} for one that does not fit it, or is no edit. */
    public static Patch apply(Patch patch, List<Request> items) {
        Patch result = patch;
        for (Request item : items) {
            if (item instanceof Change change) {
                result = Edits.step(result, change.edit());
            } else if (item instanceof Unplug cable) {
                result = Edits.step(result, new DeleteCable(cable.area(), cable.first(), cable.second()));
            } else if (item instanceof SendSection send) {
                result = SectionEdits.apply(result, send.section());
            } else {
                throw new EditException(item + " does not belong among edits.");
            }
        }
        return result;
    }

    private void next() {
        Edit edit = waiting.element();
        if (edit instanceof AddModule first) {
            paste(first.area());
        } else if (edit instanceof SetParam) {
            values(take(SetParam.class, any -> true));
        } else {
            patch = Edits.step(patch, waiting.remove());
            if (edit instanceof DeleteCable cable) {
                items.add(
                        cable.to().isOutput()
                                ? new Unplug(cable.area(), cable.from(), cable.to(), true)
                                : new Unplug(cable.area(), cable.to(), cable.from(), true));
            } else if (edit instanceof SetDescription set) {
                items.add(new SendSection(new DescriptionSection(set.description())));
            } else {
                items.add(new Change(edit));
            }
        }
    }

    private <E extends Edit> List<E> take(Class<E> type, Predicate<E> belongs) {
        List<E> run = new ArrayList<>();
        while (type.isInstance(waiting.peek()) && belongs.test(type.cast(waiting.element()))) {
            patch = Edits.step(patch, waiting.element());
            run.add(type.cast(waiting.remove()));
        }
        return run;
    }

    private void paste(Area area) {
        List<AddModule> added = take(AddModule.class, edit -> edit.area() == area);
        List<PatchModule> modules = added.stream().map(AddModule::module).toList();
        Set<Integer> indexes = modules.stream().map(PatchModule::index).collect(Collectors.toSet());
        List<Cable> cables = take(
                        AddCable.class,
                        edit -> edit.area() == area
                                && indexes.contains(edit.cable().from().module())
                                && indexes.contains(edit.cable().to().module()))
                .stream()
                .map(AddCable::cable)
                .toList();
        added.forEach(edit -> items.add(new Change(edit)));
        items.add(new SendSection(new CablesSection(area, cables, 0, 0)));
        sendValues(
                area,
                modules.stream().filter(module -> module.paramCount() > 0).toList(),
                Variation.first(Variation.LIVE));
        items.add(new SendSection(new LabelsSection(
                area,
                modules.stream()
                        .filter(module -> !module.labels().isEmpty())
                        .map(LabelsSection.Entry::of)
                        .toList(),
                0)));
        items.add(new SendSection(new NamesSection(
                area, modules.stream().map(NamesSection.Entry::of).toList(), 0, 0)));
    }

    /** Other editors send sections of one variation or of all, so no other number is used. */
    private void values(List<SetParam> changes) {
        for (Area area : Area.ALL) {
            List<SetParam> here = changes.stream()
                    .filter(change -> change.param().area() == area)
                    .toList();
            List<Variation> variations =
                    here.stream().map(SetParam::variation).distinct().toList();
            List<PatchModule> modules = here.stream()
                    .map(change -> change.param().module())
                    .distinct()
                    .sorted()
                    .map(index -> patch.module(area, index).orElseThrow().completed(Variation.LIVE))
                    .toList();
            if (!modules.isEmpty()) {
                sendValues(area, modules, variations.size() == 1 ? variations : Variation.first(Variation.LIVE));
            }
        }
    }

    private void sendValues(Area area, List<PatchModule> modules, List<Variation> variations) {
        items.add(new SendSection(new ValuesSection(
                area,
                variations.size(),
                modules.stream()
                        .map(module -> ValuesSection.Entry.of(module, variations))
                        .toList(),
                0)));
    }
}
