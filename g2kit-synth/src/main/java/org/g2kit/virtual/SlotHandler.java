package org.g2kit.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.g2kit.device.DspLoad;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.edit.EditException;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchAssembler;
import org.g2kit.format.section.PatchSplitter;
import org.g2kit.format.section.Section;
import org.g2kit.format.section.ValuesSection;
import org.g2kit.model.Description;
import org.g2kit.model.FileStamp;
import org.g2kit.model.Patch;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.EditItems;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.NewPatch;
import org.g2kit.protocol.Report.Ok;
import org.g2kit.protocol.Report.ParamPage;
import org.g2kit.protocol.Report.PatchName;
import org.g2kit.protocol.Report.Resources;
import org.g2kit.protocol.Report.SelectedParam;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.GetLoad;
import org.g2kit.protocol.Request.GetPart;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SelectParam;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.ShowGlobalPage;
import org.g2kit.protocol.Request.ShowPage;

/** Answers the requests to a slot of the virtual G2. */
final class SlotHandler {
    private static final List<Report> OK = List.of(new Ok());

    private final Instrument g2;
    private final SystemHandler system;

    SlotHandler(Instrument g2, SystemHandler system) {
        this.g2 = g2;
        this.system = system;
    }

    List<Report> answer(Slot slot, List<Request> items) {
        Address address = Address.of(slot);
        Request first = items.get(0);
        if (first instanceof BeginUpload begin) {
            List<Section> sections = items.stream()
                    .skip(1)
                    .filter(SendSection.class::isInstance)
                    .map(item -> ((SendSection) item).section())
                    .toList();
            g2.setPatch(slot, assemble(sections).build(begin.name(), FileStamp.CURRENT));
            List<Report> reply = List.of(new Counter(address, g2.advance(address)));
            g2.announceResources();
            return reply;
        } else if (first instanceof Query query) {
            return query(slot, query);
        } else if (first instanceof GetPart get) {
            return List.of(new Data(section(slot, get.part())));
        } else if (first instanceof GetLoad get) {
            return List.of(new Resources(DspLoad.none(get.area())));
        } else if (first instanceof GetCounter get) {
            return List.of(new Counter(get.of(), g2.counter(get.of())));
        }
        edit(slot, items);
        return OK;
    }

    static PatchAssembler assemble(List<Section> sections) {
        if (!sections.stream()
                .map(Part::of)
                .toList()
                .equals(Part.ALL.stream().map(Optional::of).toList())) {
            throw new EditException("The patch does not have its 18 sections in the order of a file.");
        }
        PatchAssembler patch = new PatchAssembler();
        sections.forEach(patch::add);
        if (sections.get(sections.size() - 1).payload().length > Patch.MAX_NOTES) {
            throw new EditException("The patch has more than 1,024 bytes of notes.");
        }
        return patch;
    }

    private List<Report> query(Slot slot, Query query) {
        ParamPage page = new ParamPage(g2.pages[slot.ordinal()]);
        return switch (query) {
            case NAME -> List.of(new PatchName(g2.performance.patch(slot).name()));
            case SELECTED_PARAM -> List.of(new SelectedParam(1, g2.selected[slot.ordinal()]));
            case PAGE -> List.of(page);
            case PATCH -> {
                List<Report> items = new ArrayList<>();
                Part.DOWNLOAD.forEach(part -> items.add(new Data(section(slot, part))));
                items.add(1, page);
                yield items;
            }
            default -> OK;
        };
    }

    private Section section(Slot slot, Part part) {
        Section section = new PatchSplitter(g2.performance.patch(slot), Variation.LIVE).section(part);
        return section instanceof ValuesSection values && values.entries().isEmpty()
                ? new ValuesSection(values.area(), Variation.LIVE, List.of(), 0)
                : section;
    }

    /** The edits of a frame are carried out all or none. */
    private void edit(Slot slot, List<Request> items) {
        Patch before = g2.performance.patch(slot);
        List<Request> edits = new ArrayList<>();
        for (Request item : items) {
            if (item instanceof ShowPage page) {
                g2.pages[slot.ordinal()] = page.page();
            } else if (item instanceof SelectParam select) {
                g2.selected[slot.ordinal()] = select.param();
            } else if (item instanceof ChangePerformance || item instanceof ShowGlobalPage) {
                system.change(item);
            } else {
                edits.add(item);
            }
        }
        Patch after = EditItems.apply(before, edits);
        g2.performance = g2.performance.withPatch(slot, after);
        for (Request item : edits) {
            if (item instanceof Change change) {
                g2.answer(slot, change.edit());
            }
        }
        Description old = before.description();
        if (after.description().voices() != old.voices() || after.description().voiceMode() != old.voiceMode()) {
            g2.announce(Address.SYSTEM, List.of(new NewPatch(slot, g2.advance(Address.of(slot)))));
            g2.announceResources();
        } else if (edits.stream()
                .anyMatch(item -> item instanceof Change change
                        && (change.edit() instanceof AddModule
                                || change.edit() instanceof DeleteModule
                                || change.edit() instanceof SetUprate))) {
            g2.announceResources();
        }
    }
}
