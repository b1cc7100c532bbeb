package org.g2kit.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.g2kit.device.DspLoad;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.section.SectionType;
import org.g2kit.model.BankLocation;
import org.g2kit.protocol.Report.Changed;
import org.g2kit.protocol.Report.Cleared;
import org.g2kit.protocol.Report.ClockChanged;
import org.g2kit.protocol.Report.Content;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.EnabledSlots;
import org.g2kit.protocol.Report.Failure;
import org.g2kit.protocol.Report.Focused;
import org.g2kit.protocol.Report.GlobalPage;
import org.g2kit.protocol.Report.Hint;
import org.g2kit.protocol.Report.KeyboardSlots;
import org.g2kit.protocol.Report.LastController;
import org.g2kit.protocol.Report.Leds;
import org.g2kit.protocol.Report.LocationStatus;
import org.g2kit.protocol.Report.MemoryDone;
import org.g2kit.protocol.Report.MemoryUse;
import org.g2kit.protocol.Report.Meters;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.Report.NewPatch;
import org.g2kit.protocol.Report.NewPerformance;
import org.g2kit.protocol.Report.Ok;
import org.g2kit.protocol.Report.ParamPage;
import org.g2kit.protocol.Report.PatchName;
import org.g2kit.protocol.Report.PerformanceName;
import org.g2kit.protocol.Report.RangeCleared;
import org.g2kit.protocol.Report.Resources;
import org.g2kit.protocol.Report.SelectedParam;
import org.g2kit.protocol.Report.Tempo;
import org.g2kit.protocol.Report.Unfocused;
import org.g2kit.protocol.Report.Voices;

/** The items of messages from the synth. No code has two meanings, so one table serves every address. */
final class ReportLayouts {
    static final Layouts<Report> ALL = all();

    private ReportLayouts() {}

    private static Object keyOf(Report report) {
        if (report instanceof Changed changed) {
            return changed.edit().getClass();
        } else if (report instanceof Data data) {
            return data.section().type();
        }
        return report instanceof Hint ? report : report.getClass();
    }

    private static Layouts<Report> all() {
        Layouts<Report> items = new Layouts<>(ReportLayouts::keyOf);
        Arrays.stream(SectionType.values())
                .forEach(type -> items.addSection(type, Data::new, r -> ((Data) r).section()));
        Arrays.stream(Hint.values()).forEach(hint -> items.add(hint.code, hint));
        items.addAll(EditLayouts.live(), Changed::new, r -> ((Changed) r).edit());
        items.add(0x7E, Failure.class, in -> new Failure(in.u8()), (r, out) -> out.u8(r.code()));
        items.add(0x7F, new Ok());
        system(items);
        memory(items);
        slot(items);
        return items;
    }

    private static void system(Layouts<Report> items) {
        items.add(
                0x03,
                CurrentSettings.class,
                in -> new CurrentSettings(Fields.settings(in)),
                (r, out) -> Fields.settings(out, r.settings()));
        items.add(
                0x05,
                Voices.class,
                in -> new Voices(List.of(in.u8(), in.u8(), in.u8(), in.u8())),
                (r, out) -> r.counts().forEach(out::u8));
        items.add(0x07, EnabledSlots.class, in -> new EnabledSlots(in.u8()), (r, out) -> out.u8(r.mask()));
        // Both items have this code, and so this reader.
        Function<BitReader, Report> focus = in -> {
            Address address = Fields.address(in);
            return address == Address.SYSTEM ? new Unfocused() : new Focused(address.slot());
        };
        items.addKeyed(
                0x09,
                Focused.class,
                focus,
                (r, out) -> out.u8(((Focused) r).slot().ordinal()));
        items.addKeyed(0x09, Unfocused.class, focus, (r, out) -> out.u8(Address.SYSTEM.ordinal()));
        items.add(0x0F, KeyboardSlots.class, in -> new KeyboardSlots(in.u8()), (r, out) -> out.u8(r.mask()));

        items.add(0x1E, GlobalPage.class, in -> new GlobalPage(in.u8()), (r, out) -> out.u8(r.page()));
        items.add(0x1F, NewPerformance.class, in -> new NewPerformance(in.u8()), (r, out) -> out.u8(r.counter()));
        items.add(0x29, PerformanceName.class, in -> new PerformanceName(in.name()), (r, out) -> out.name(r.name()));
        items.add(
                0x36,
                Counter.class,
                in -> new Counter(Fields.address(in), in.u8()),
                (r, out) -> out.u8(r.of().ordinal()).u8(r.value()));
        items.add(
                0x38,
                NewPatch.class,
                in -> new NewPatch(Fields.slot(in), in.u8()),
                (r, out) -> out.u8(r.slot().ordinal()).u8(r.counter()));
        items.add(
                0x3F,
                ClockChanged.class,
                in -> new ClockChanged(Fields.clockField(in), in.u8()),
                (r, out) -> Fields.clock(out, r.field(), r.value()));
        items.add(
                0x5D,
                Tempo.class,
                in -> new Tempo(in.u8(), in.u16()),
                (r, out) -> out.u8(r.source()).u16(r.bpm()));
        items.add(
                0x80,
                LastController.class,
                in -> new LastController(Fields.slot(in), in.u8()),
                (r, out) -> out.u8(r.slot().ordinal()).u8(r.cc()));
    }

    private static void memory(Layouts<Report> items) {
        items.add(
                0x0D,
                MemoryDone.class,
                in -> new MemoryDone(Fields.location(in), in.u8(), in.u8()),
                (r, out) -> Fields.location(out, r.location()).u8(r.origin()).u8(r.result()));
        items.add(
                0x12,
                RangeCleared.class,
                in -> {
                    BankLocation first = Fields.location(in);
                    return new RangeCleared(first, Fields.place(in, first.kind()));
                },
                (r, out) -> Fields.place(Fields.location(out, r.first()), r.last()));
        items.add(0x13, MemoryUse.class, in -> new MemoryUse(in.u8() + 128 * in.u8()), (r, out) -> {
            int high = Math.min(0xFF, r.thousandths() / 128);
            out.u8(r.thousandths() - 128 * high).u8(high);
        });
        items.add(
                0x15,
                Cleared.class,
                in -> new Cleared(Fields.location(in)),
                (r, out) -> Fields.location(out, r.location()));
        items.add(
                0x16,
                Names.class,
                in -> new Names(in.flag(), NamePage.read(in)),
                (r, out) -> r.page().write(out.flag(r.listing())));
        items.add(
                0x18,
                LocationStatus.class,
                in -> new LocationStatus(in.u8(), Fields.location(in)),
                (r, out) -> Fields.location(out.u8(r.status()), r.location()));
        items.add(
                0x19,
                Content.class,
                in -> new Content(Fields.stored(in)),
                (r, out) -> Fields.storedAsFound(out, r.stored()));
    }

    private static void slot(Layouts<Report> items) {
        items.add(0x27, PatchName.class, in -> new PatchName(in.name()), (r, out) -> out.name(r.name()));
        items.add(0x2D, ParamPage.class, in -> new ParamPage(in.u8()), (r, out) -> out.u8(r.page()));
        items.add(
                0x2F,
                SelectedParam.class,
                in -> new SelectedParam(in.u8(), Fields.param(in)),
                (r, out) -> Fields.param(out.u8(r.flag()), r.param()));
        items.add(
                0x39,
                Leds.class,
                in -> new Leds(in.u8(), in.bytes(Leds.SIZE)),
                (r, out) -> out.u8(r.first()).bytes(r.data()));
        items.add(
                0x3A,
                Meters.class,
                in -> new Meters(in.u8(), in.bytes(Meters.SIZE)),
                (r, out) -> out.u8(r.first()).bytes(r.data()));
        items.add(
                0x72,
                Resources.class,
                in -> new Resources(new DspLoad(in.area(8), in.bytes(DspLoad.SIZE))),
                (r, out) -> out.area(8, r.load().area()).bytes(r.load().data()));
    }
}
