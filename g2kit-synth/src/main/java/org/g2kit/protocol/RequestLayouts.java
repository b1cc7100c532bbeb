package org.g2kit.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.Section;
import org.g2kit.format.section.SectionType;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.Change;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.EnableSlots;
import org.g2kit.protocol.Request.Focus;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.GetLoad;
import org.g2kit.protocol.Request.GetName;
import org.g2kit.protocol.Request.GetPart;
import org.g2kit.protocol.Request.ListNames;
import org.g2kit.protocol.Request.Load;
import org.g2kit.protocol.Request.PlayNote;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.SelectParam;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetClock;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.Request.ShowGlobalPage;
import org.g2kit.protocol.Request.ShowPage;
import org.g2kit.protocol.Request.Store;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.protocol.Request.Unplug;
import org.g2kit.protocol.Request.WholePerformance;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.protocol.Request.WriteSettings;

/** The items of messages to the synth. */
final class RequestLayouts {
    private static final Layouts<Request> SYSTEM = system();
    private static final Layouts<Request> SLOT = slot();

    private RequestLayouts() {}

    static Layouts<Request> of(Address address) {
        return address == Address.SYSTEM ? SYSTEM : SLOT;
    }

    private static Object keyOf(Request request) {
        if (request instanceof Change change) {
            return change.edit().getClass();
        } else if (request instanceof ChangePerformance change) {
            return change.edit().getClass();
        } else if (request instanceof SendSection send) {
            return send.section().type();
        } else if (request instanceof GetPart get) {
            return List.of(GetPart.class, get.part().type());
        }
        return request instanceof Query ? request : request.getClass();
    }

    private static Layouts<Request> common(boolean toSlot) {
        Layouts<Request> items = new Layouts<>(RequestLayouts::keyOf);
        Arrays.stream(Query.values())
                .filter(query -> query.toSlot == toSlot)
                .forEach(query -> items.add(query.code, query));
        items.add(
                0x35, GetCounter.class, in -> new GetCounter(Fields.address(in)), (r, out) -> out.u8(r.of().ordinal()));
        items.add(
                0x37,
                BeginUpload.class,
                in -> {
                    in.expect(24, 0);
                    return new BeginUpload(in.name());
                },
                (r, out) -> out.bits(24, 0).name(r.name()));
        // We send these three to the performance, as Clavia's editor does; other editors send them to a slot.
        items.addAll(EditLayouts.globalKnobs(), ChangePerformance::new, r -> ((ChangePerformance) r).edit());
        items.add(0x1E, ShowGlobalPage.class, in -> new ShowGlobalPage(Fields.page(in)), (r, out) -> out.u8(r.page()));
        Arrays.stream(SectionType.values())
                .filter(type -> type != SectionType.GLOBAL_KNOBS && toSlot == (type != SectionType.PERFORMANCE))
                .forEach(type -> items.addSection(type, SendSection::new, r -> ((SendSection) r).section()));
        return items;
    }

    private static Layouts<Request> system() {
        Layouts<Request> items = common(false);
        items.add(
                0x03,
                WriteSettings.class,
                in -> new WriteSettings(Fields.settings(in)),
                (r, out) -> Fields.settings(out, r.settings()));
        items.add(
                0x07,
                EnableSlots.class,
                in -> {
                    int enabled = in.upTo(0x0F, "set of slots");
                    in.expect(8, 0x0F);
                    return new EnableSlots(enabled, in.upTo(0x0F, "set of slots"));
                },
                (r, out) -> out.u8(r.enabled()).u8(0x0F).u8(r.keyboard()));
        items.add(
                0x09,
                Focus.class,
                in -> new Focus(Fields.slot(in)),
                (r, out) -> out.u8(r.slot().ordinal()));
        items.add(
                0x1A,
                WholePerformance.class,
                in -> {
                    in.expect(8, 0x29);
                    String name = in.name();
                    List<Section> sections = new ArrayList<>();
                    while (!in.atEnd()) {
                        sections.add(Section.read(in));
                    }
                    return new WholePerformance(name, List.copyOf(sections));
                },
                (r, out) -> out.u8(0x29).name(r.name()).bytes(Section.writeAll(r.sections())));
        items.add(
                0x28,
                GetName.class,
                in -> new GetName(Fields.slot(in)),
                (r, out) -> out.u8(r.slot().ordinal()));
        items.addKeyed(
                0x29,
                RenamePerformance.class,
                in -> new ChangePerformance(new RenamePerformance(in.name())),
                (r, out) -> out.name(((RenamePerformance) ((ChangePerformance) r).edit()).name()));
        items.add(
                0x3E,
                SwitchMode.class,
                in -> new SwitchMode(in.flag(), in.flag()),
                (r, out) -> out.flag(r.performance()).flag(r.keepPatches()));
        items.add(
                0x3F,
                SetClock.class,
                in -> new SetClock(Fields.clockField(in), in.u8()),
                (r, out) -> Fields.clock(out, r.field(), r.value()));
        items.add(
                0x56,
                PlayNote.class,
                in -> {
                    boolean released = in.flag();
                    return new PlayNote(in.upTo(127, "note"), !released);
                },
                (r, out) -> out.flag(!r.pressed()).bit(false).bits(7, r.note()));
        items.add(0x7D, SetStream.class, in -> new SetStream(!in.flag()), (r, out) -> out.flag(!r.on()));
        memory(items);
        return items;
    }

    private static void memory(Layouts<Request> items) {
        items.add(
                0x0A,
                Load.class,
                in -> {
                    Address target = Fields.address(in);
                    return new Load(target, Fields.place(in, target.kind()));
                },
                (r, out) -> Fields.place(out.u8(r.target().ordinal()), r.from()));
        items.add(
                0x0B,
                Store.class,
                in -> {
                    Address source = Fields.address(in);
                    return new Store(source, Fields.place(in, source.kind()));
                },
                (r, out) -> Fields.place(out.u8(r.source().ordinal()), r.to()));
        items.add(
                0x0C,
                Clear.class,
                in -> new Clear(Fields.location(in), in.u8()),
                (r, out) -> Fields.location(out, r.location()).u8(r.origin()));
        items.add(
                0x0E,
                ClearRange.class,
                in -> {
                    BankLocation first = Fields.location(in);
                    BankLocation last = Fields.place(in, first.kind());
                    in.expect(8, 0);
                    return new ClearRange(first, last);
                },
                (r, out) ->
                        Fields.place(Fields.location(out, r.first()), r.last()).u8(0));
        items.add(
                0x14,
                ListNames.class,
                in -> new ListNames(Fields.kind(in), in.u8(), in.u8()),
                (r, out) -> out.u8(r.kind().ordinal()).u8(r.bankIndex()).u8(r.locationIndex()));
        items.add(
                0x17,
                ReadLocation.class,
                in -> new ReadLocation(Fields.location(in)),
                (r, out) -> Fields.location(out, r.location()));
        items.add(
                0x19,
                WriteLocation.class,
                in -> new WriteLocation(Fields.stored(in)),
                (r, out) -> Fields.stored(out, r.content()));
    }

    private static Layouts<Request> slot() {
        Layouts<Request> items = common(true);
        items.addAll(EditLayouts.all(), Change::new, r -> ((Change) r).edit());
        items.add(0x2D, ShowPage.class, in -> new ShowPage(Fields.page(in)), (r, out) -> out.u8(r.page()));
        items.add(
                0x2F,
                SelectParam.class,
                in -> {
                    in.expect(8, 0);
                    return new SelectParam(Fields.param(in));
                },
                (r, out) -> Fields.param(out.u8(0), r.param()));
        items.add(
                0x51,
                Unplug.class,
                in -> {
                    in.expect(6, 0);
                    boolean flag = in.bit();
                    return new Unplug(in.area(1), Fields.jack(in), Fields.jack(in), flag);
                },
                (r, out) -> Fields.jacks(out.bits(6, 0).bit(r.flag()).area(1, r.area()), r.first(), r.second()));
        items.add(
                0x71,
                GetLoad.class,
                in -> {
                    in.expect(7, 0);
                    return new GetLoad(in.area(1));
                },
                (r, out) -> out.bits(7, 0).area(1, r.area()));
        part(items, 0x20, SectionType.DESCRIPTION);
        part(items, 0x4B, SectionType.MODULES);
        part(items, 0x4C, SectionType.VALUES);
        part(items, 0x4E, SectionType.NAMES);
        part(items, 0x4F, SectionType.LABELS);
        part(items, 0x53, SectionType.CABLES);
        part(items, 0x61, SectionType.CONTROLLERS);
        part(items, 0x63, SectionType.KNOBS);
        part(items, 0x66, SectionType.MORPHS);
        part(items, 0x68, SectionType.LAST_NOTES);
        part(items, 0x6E, SectionType.NOTES);
        return items;
    }

    private static void part(Layouts<Request> items, int code, SectionType type) {
        items.addKeyed(
                code,
                List.of(GetPart.class, type),
                in -> new GetPart(Part.of(type, null)
                        .or(() -> Part.of(type, in.area(8)))
                        .orElseThrow(() -> in.problem("that area has no " + type.title()))),
                (r, out) -> ((GetPart) r).part().area().ifPresent(area -> out.area(8, area)));
    }
}
