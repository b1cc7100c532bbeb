package org.g2kit.virtual;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.g2kit.device.SynthInfo;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.section.GlobalKnobsSection;
import org.g2kit.format.section.Part;
import org.g2kit.format.section.PatchAssembler;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.format.section.Section;
import org.g2kit.model.Bytes;
import org.g2kit.model.FileStamp;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.EnabledSlots;
import org.g2kit.protocol.Report.GlobalPage;
import org.g2kit.protocol.Report.LastController;
import org.g2kit.protocol.Report.Ok;
import org.g2kit.protocol.Report.PatchName;
import org.g2kit.protocol.Report.Tempo;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.BeginUpload;
import org.g2kit.protocol.Request.ChangePerformance;
import org.g2kit.protocol.Request.EnableSlots;
import org.g2kit.protocol.Request.Focus;
import org.g2kit.protocol.Request.GetCounter;
import org.g2kit.protocol.Request.GetName;
import org.g2kit.protocol.Request.PlayNote;
import org.g2kit.protocol.Request.Query;
import org.g2kit.protocol.Request.SendSection;
import org.g2kit.protocol.Request.SetClock;
import org.g2kit.protocol.Request.SetStream;
import org.g2kit.protocol.Request.ShowGlobalPage;
import org.g2kit.protocol.Request.SwitchMode;
import org.g2kit.protocol.Request.WholePerformance;
import org.g2kit.protocol.Request.WriteSettings;
import org.g2kit.protocol.SlotMask;

/** Answers the requests to the virtual G2 as a whole and to its performance. */
final class SystemHandler {
    private static final List<Report> OK = List.of(new Ok());

    private final Instrument g2;
    private final MemoryHandler memory;

    SystemHandler(Instrument g2) {
        this.g2 = g2;
        memory = new MemoryHandler(g2);
    }

    ReportMessage hello() {
        Arrays.fill(g2.counters, 0);
        // A G2 Engine with OS 1.62.
        byte[] start = new BitWriter()
                .u16(0x800A)
                .u8(3)
                .u8(0)
                .u16(0)
                .u16(162)
                .u16(SynthInfo.PROTOCOL)
                .name(g2.settings.name())
                .toArray();
        return ReportMessage.hello(new SynthInfo(Bytes.of(Arrays.copyOf(start, SynthInfo.SIZE))));
    }

    List<Report> answer(List<Request> items) throws IOException {
        if (items.size() == 2
                && items.get(0) instanceof BeginUpload
                && items.get(1) instanceof WholePerformance whole) {
            return upload(whole);
        }
        List<Report> reply = OK;
        for (Request request : items) {
            reply = answer(request);
        }
        return reply;
    }

    private List<Report> answer(Request request) throws IOException {
        if (request instanceof Query query) {
            return query(query);
        } else if (request instanceof GetCounter get) {
            return List.of(new Counter(get.of(), g2.counter(get.of())));
        } else if (request instanceof GetName get) {
            return List.of(new PatchName(g2.performance.patch(get.slot()).name()));
        } else if (request instanceof SwitchMode mode) {
            g2.setMode(mode.performance(), mode.keepPatches());
            g2.streaming = false;
            return g2.newPerformance();
        }
        List<Report> fromMemory = memory.answer(request);
        if (fromMemory.isEmpty()) {
            change(request);
        }
        return fromMemory.isEmpty() ? OK : fromMemory;
    }

    private List<Report> query(Query query) {
        PerformanceSettings settings = g2.performance.settings();
        return switch (query) {
            case SETTINGS -> List.of(new CurrentSettings(g2.settings));
            case VOICES -> List.of(g2.voices());
            case ENABLED_SLOTS -> List.of(new EnabledSlots(SlotMask.of(settings, SlotSettings::enabled)));

            case PERFORMANCE -> g2.outline();
            case CLOCK -> List.of(new Tempo(1, settings.tempo()));
            case GLOBAL_PAGE -> List.of(new GlobalPage(g2.pages[Address.SYSTEM.ordinal()]));
            case GLOBAL_KNOBS -> List.of(new Data(GlobalKnobsSection.of(g2.performance)));
            case LAST_CONTROLLERS ->
                Slot.ALL.stream()
                        .<Report>map(slot -> new LastController(slot, g2.lastControllers[slot.ordinal()]))
                        .toList();
            default -> OK;
        };
    }

    /** Also carries out the global knob items that other editors send to a slot. */
    void change(Request request) {
        PerformanceSettings settings = g2.performance.settings();
        if (request instanceof SetStream stream) {
            g2.streaming = stream.on();
            g2.announceResources();
        } else if (request instanceof WriteSettings write) {
            writeSettings(write.settings());
        } else if (request instanceof PlayNote note) {
            g2.play(note.note(), note.pressed());
        } else if (request instanceof ShowGlobalPage page) {
            g2.pages[Address.SYSTEM.ordinal()] = page.page();
        } else if (request instanceof ChangePerformance change) {
            g2.performance = Edits.apply(g2.performance, change.edit());
        } else if (request instanceof Focus focus) {
            setSettings(settings.withFocus(focus.slot()));
        } else if (request instanceof SetClock clock) {
            setSettings(clock.field().applyTo(settings, clock.value()));
        } else if (request instanceof EnableSlots masks) {
            setSettings(SlotMask.withKeyboard(SlotMask.withEnabled(settings, masks.enabled()), masks.keyboard()));
        } else if (request instanceof SendSection send && send.section() instanceof PerformanceSection section) {
            setSettings(section.settings());
            g2.announce(Address.SYSTEM, g2.outline());
            g2.announceResources();
        } else {
            throw new EditException(request.getClass().getSimpleName() + " does not belong here.");
        }
    }

    /** Nobody knows whether the mode bit keeps the patches, so here it does not, and no client comes to rely on it. */
    private void writeSettings(SynthSettings settings) {
        boolean performanceMode = settings.isOn(Setting.PERFORMANCE_MODE);
        if (performanceMode != g2.settings.isOn(Setting.PERFORMANCE_MODE)) {
            g2.setMode(performanceMode, false);
            g2.announce(Address.SYSTEM, g2.newPerformance());
            g2.streaming = false;
        }
        g2.setSettings(settings);
    }

    private void setSettings(PerformanceSettings settings) {
        g2.setPerformanceSettings(
                Edits.apply(g2.performance, new SetSettings(settings)).settings());
    }

    private List<Report> upload(WholePerformance whole) {
        List<Section> sections = whole.sections();
        int each = Part.ALL.size();
        if (sections.size() != 4 * each + 2
                || !(sections.get(0) instanceof PerformanceSection settings)
                || !(sections.get(4 * each + 1) instanceof GlobalKnobsSection knobs)) {
            throw new EditException("The performance does not have its 74 sections.");
        }
        List<PatchAssembler> slots = Slot.ALL.stream()
                .map(slot -> SlotHandler.assemble(
                        sections.subList(1 + slot.ordinal() * each, 1 + (slot.ordinal() + 1) * each)))
                .toList();
        g2.setMode(true, false);
        g2.setPerformance(PatchAssembler.performance(whole.name(), settings, slots, knobs, FileStamp.CURRENT));
        List<Report> counters = Address.ALL.stream()
                .<Report>map(address -> new Counter(address, g2.advance(address)))
                .toList();
        g2.announceResources();
        return counters;
    }
}
