package org.g2kit.daemon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.g2kit.client.SlotStatus;
import org.g2kit.client.SynthState;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.InSlot;
import org.g2kit.edit.PerformanceEdit.RenamePerformance;
import org.g2kit.edit.PerformanceEdit.SetSettings;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.format.section.SectionType;
import org.g2kit.model.Area;
import org.g2kit.model.Kind;
import org.g2kit.model.Morph;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Changed;
import org.g2kit.protocol.Report.Cleared;
import org.g2kit.protocol.Report.ClockChanged;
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
import org.g2kit.protocol.Report.MemoryDone;
import org.g2kit.protocol.Report.Meters;
import org.g2kit.protocol.Report.Names;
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
import org.g2kit.protocol.Report.Unreadable;
import org.g2kit.protocol.Report.Voices;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.support.Json;
import org.jspecify.annotations.Nullable;

/** The synth's notifications as the contract's events. */
final class LiveEvents {
    private final ReportMessage message;
    private final SynthState state;
    private final @Nullable Slot slot;
    private final List<Map<String, Object>> events = new ArrayList<>();

    private LiveEvents(ReportMessage message, SynthState state) {
        this.message = message;
        this.state = state;
        slot = message.address() == Address.SYSTEM ? null : message.address().slot();
    }

    /** New patches and performances are left out: they are announced once they have been read. */
    static List<Map<String, Object>> of(ReportMessage message, SynthState state) {
        LiveEvents live = new LiveEvents(message, state);
        if (message.first(NewPerformance.class).isEmpty()) {
            message.items().forEach(live::item);
        }
        return live.events.stream().distinct().toList();
    }

    /** What was found by reading the synth, as the events that its notifications would have given. */
    static List<Map<String, Object>> of(List<PerformanceEdit> discovered, SynthState state) {
        List<Map<String, Object>> events = new ArrayList<>();
        for (PerformanceEdit edit : discovered) {
            if (edit instanceof InSlot inSlot) {
                inSlot.edits().forEach(each -> events.addAll(discovered(inSlot.slot(), each, state)));
            } else {
                Report report = edit instanceof RenamePerformance rename
                        ? new PerformanceName(rename.name())
                        : edit instanceof SetSettings
                                ? new Data(PerformanceSection.of(state.performance()))
                                : Hint.GLOBAL_KNOBS;
                events.addAll(of(Address.SYSTEM, report, state));
            }
        }
        return events.stream().distinct().toList();
    }

    private static List<Map<String, Object>> discovered(Slot slot, Edit edit, SynthState state) {
        if (edit instanceof SetParam || edit instanceof SetMorph || edit instanceof SelectVariation) {
            return of(Address.of(slot), new Changed(edit), state);
        } else if (edit instanceof AssignKnob || edit instanceof FreeKnob) {
            return of(Address.of(slot), Hint.KNOBS, state);
        }
        return reload(slot, state);
    }

    private static List<Map<String, Object>> of(Address address, Report report, SynthState state) {
        return of(new ReportMessage(address, false, 0, List.of(report)), state);
    }

    /** These two together make the front end fetch a slot. */
    static List<Map<String, Object>> reload(Slot slot, SynthState state) {
        SlotStatus status = state.status(slot);
        return List.of(
                Lines.of(
                        "patch_version_change",
                        "slot",
                        slot,
                        "version",
                        state.counters().get(slot.ordinal())),
                Lines.of(
                        "resources_used", "slot", slot, "data", Shapes.resources(status.fxLoad(), status.voiceLoad())));
    }

    private void add(String type, @Nullable Object... fields) {
        events.add(Lines.of(type, fields));
    }

    private void inSlot(String type, @Nullable Object... fields) {
        events.add(Json.join(Lines.of(type, "slot", slot), Json.object(fields)));
    }

    /** What follows the first item's code, without the CRC. */
    private byte[] body() {
        byte[] bytes = message.toBytes();
        return Arrays.copyOfRange(bytes, Math.min(4, bytes.length - 2), bytes.length - 2);
    }

    private void raw(String type) {
        inSlot(type, "data", Shapes.numbers(body()));
    }

    private void item(Report item) {
        if (item instanceof Changed changed) {
            edit(changed.edit());
        } else if (item instanceof Leds || item instanceof Meters || item instanceof Resources) {
            raw(item instanceof Leds ? "led_data" : item instanceof Meters ? "volume_data" : "resources_used");
        } else if (item instanceof Data data) {
            section(data.section().type());
        } else if (item instanceof SelectedParam selected) {
            inSlot(
                    "selected_param",
                    "area",
                    Shapes.area(selected.param().area()),
                    "module",
                    selected.param().module(),
                    "param",
                    selected.param().param());
        } else if (item instanceof PatchName name) {
            inSlot("patch_name", "name", name.name());
        } else if (item instanceof ParamPage page) {
            inSlot("param_page_change", "page", page.page());
        } else if (item instanceof Hint hint) {
            inSlot(
                    switch (hint) {
                        case PERFORMANCE_SETTINGS -> "perf_settings_update";
                        case KNOBS -> "knob_map_changed";
                        case GLOBAL_KNOBS -> "global_knob_map_changed";
                        case PATCH, PAGE, LIGHTS -> "patch_update";
                    });
        } else if (item instanceof Ok) {
            inSlot("ok");
        } else if (item instanceof Failure failure) {
            inSlot("error", "code", failure.code());
        } else if (item instanceof Unreadable unreadable && unreadable.rest().size() > 0) {
            boolean bulk = Framing.isLong(message.toBytes());
            add(
                    "unknown",
                    "subtype",
                    bulk ? "bulk" : "embedded",
                    "sub",
                    unreadable.rest().get(0),
                    "data",
                    bulk ? Shapes.numbers(body()) : Shapes.hex(body()));
        } else {
            system(item);
            memory(item);
        }
    }

    private void edit(Edit edit) {
        if (edit instanceof SetParam set) {
            boolean setting = set.param().area() == Area.SETTINGS;
            inSlot(
                    setting ? "patch_param" : "param_change",
                    "area",
                    setting ? null : Shapes.area(set.param().area()),
                    "module",
                    set.param().module(),
                    "param",
                    set.param().param(),
                    "value",
                    set.value(),
                    "variation",
                    set.variation().index());
        } else if (edit instanceof SetMorph set) {
            Morph morph = set.morph();
            inSlot(
                    "morph_change",
                    "area",
                    Shapes.area(morph.param().area()),
                    "module",
                    morph.param().module(),
                    "param",
                    morph.param().param(),
                    "morph",
                    morph.group(),
                    "value",
                    Math.abs(morph.range()),
                    "negative",
                    morph.range() < 0 ? 1 : 0,
                    "variation",
                    set.variation().index());
        } else if (edit instanceof SelectVariation select) {
            inSlot("variation_change", "variation", select.variation().index());
        } else if (edit instanceof CopyVariation copy) {
            inSlot(
                    "copy_variation",
                    "from",
                    copy.from().index(),
                    "to",
                    copy.to().index());
        }
    }

    private void section(SectionType type) {
        switch (type) {
            case PERFORMANCE -> events.add(Json.join(Lines.of("perf_settings"), Shapes.performance(state)));
            case GLOBAL_KNOBS -> add("global_knob_map_changed");
            case DESCRIPTION -> {
                inSlot("patch_version_change", "version", 0);
                raw("patch_description");
            }
            case VALUES -> raw("param_list");
            case LABELS -> raw("param_names");
            case NOTES -> raw("patch_notes");
            default -> inSlot("patch_update");
        }
    }

    private void system(Report item) {
        if (item instanceof Focused focused) {
            add("slot_change", "slot", focused.slot());
        } else if (item instanceof Unfocused || item instanceof EnabledSlots || item instanceof KeyboardSlots) {
            add("perf_settings_update");
        } else if (item instanceof Voices voices) {
            add("assigned_voices", "voices", voices.counts());
        } else if (item instanceof GlobalPage page) {
            add("global_page_change", "page", page.page());
        } else if (item instanceof PerformanceName name) {
            add("perf_name", "name", name.name());
            section(SectionType.PERFORMANCE);
        } else if (item instanceof CurrentSettings current) {
            events.add(Json.join(Lines.of("synth_settings_update"), SynthFields.of(current.settings())));
            section(SectionType.PERFORMANCE);
        } else if (item instanceof ClockChanged clock) {
            int field = clock.field().ordinal();
            add(
                    List.of("master_clock_run", "master_clock_bpm", "knob_source_change")
                            .get(field),
                    List.of("run", "bpm", "global").get(field),
                    clock.value());
        } else if (item instanceof Tempo tempo) {
            add("ext_master_clock", "value", tempo.bpm());
        } else if (item instanceof LastController last && last.cc() != LastController.NONE) {
            add("midi_cc", "cc", last.cc());
        } else if (item instanceof Counter counter) {
            events.add(
                    counter.of() == Address.SYSTEM
                            ? Lines.of("version_update", "perf_version", counter.value())
                            : Lines.of("patch_version", "slot", counter.of(), "version", counter.value()));
        }
    }

    private void memory(Report item) {
        if (item instanceof Names names) {
            names.page().entries().forEach(entry -> events.add(Shapes.nameUpdated(entry, state)));
        } else if (item instanceof Cleared cleared) {
            events.add(Shapes.cleared(cleared.location(), state));
        } else if (item instanceof RangeCleared range) {
            events.add(Shapes.cleared(range.first(), range.last(), state));
        } else if (item instanceof MemoryDone done && done.result() == MemoryDone.STORED) {
            events.add(Shapes.stored(
                    done.location().kind() == Kind.PATCH
                            ? Address.of(state.performance().settings().focus())
                            : Address.SYSTEM,
                    done.location()));
        }
    }
}
