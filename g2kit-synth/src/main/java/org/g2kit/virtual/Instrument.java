package org.g2kit.virtual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import org.g2kit.device.DspLoad;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edits;
import org.g2kit.format.section.PerformanceSection;
import org.g2kit.model.Area;
import org.g2kit.model.Bytes;
import org.g2kit.model.Description;
import org.g2kit.model.Document;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Framing;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Counter;
import org.g2kit.protocol.Report.Data;
import org.g2kit.protocol.Report.LastController;
import org.g2kit.protocol.Report.NewPatch;
import org.g2kit.protocol.Report.NewPerformance;
import org.g2kit.protocol.Report.PerformanceName;
import org.g2kit.protocol.Report.Resources;
import org.g2kit.protocol.Report.Voices;
import org.g2kit.protocol.ReportMessage;
import org.jspecify.annotations.Nullable;

/** What the virtual G2 holds, and what happens to it whether USB, MIDI or the panel asks. Its monitor guards it. */
final class Instrument {
    private static final int COUNTER_MASK = 0x3F;

    final Banks banks;
    final int[] counters = new int[Address.ALL.size()];
    final int[] pages = new int[Address.ALL.size()];
    final int[] lastControllers = {LastController.NONE, LastController.NONE, LastController.NONE, LastController.NONE};
    final ParamRef[] selected = new ParamRef[Slot.ALL.size()];
    final SortedSet<Integer> heldNotes = new TreeSet<>();
    final List<String> complaints = new ArrayList<>();

    /** Notifications wait here, so that they follow the reply to the request that caused them. */
    final List<ReportMessage> outbox = new ArrayList<>();

    /** A fixed start makes the virtual G2 behave alike in every run. */
    private final Random chance = new Random(2);

    @Nullable
    Observer observer;

    SynthSettings settings = factorySettings();
    Performance performance = Performance.empty("No name");
    /** What the slots of the other mode hold: patch mode has four patches of its own. */
    Performance otherMode = Performance.empty("No name");

    boolean streaming;
    boolean memoryFull;

    Instrument(Banks banks) {
        this.banks = banks;
        setPerformance(performance);
    }

    private static SynthSettings factorySettings() {
        SynthSettings settings = new SynthSettings(
                        "Virtual G2", Bytes.zeros(SynthSettings.SIZE).with(20, 0x40))
                .with(Setting.GLOBAL_CHANNEL, 15)
                .with(Setting.SYSEX_ID, 16);
        for (Setting on : List.of(
                Setting.PERFORMANCE_MODE,
                Setting.LOCAL_ON,
                Setting.RECEIVE_PROGRAM_CHANGE,
                Setting.RECEIVE_CONTROLLERS,
                Setting.SEND_CONTROLLERS)) {
            settings = settings.with(on, true);
        }
        for (Slot slot : Slot.ALL) {
            settings = settings.with(Setting.channel(slot), slot.ordinal());
        }
        return settings;
    }

    int counter(Address address) {
        return counters[address.ordinal()];
    }

    int advance(Address address) {
        counters[address.ordinal()] = (counter(address) + 1) & COUNTER_MASK;
        return counter(address);
    }

    ReportMessage message(Address address, boolean isReply, List<Report> items) {
        Report first = items.get(0);
        boolean aboutCounters =
                first instanceof Counter || first instanceof NewPatch || first instanceof NewPerformance;
        return new ReportMessage(address, isReply, aboutCounters ? Framing.NO_COUNTER : counter(address), items);
    }

    void announce(Address address, List<Report> items) {
        if (streaming) {
            outbox.add(message(address, false, items));
        }
    }

    void setPerformance(Performance given) {
        performance = given.withPatches(given.patches().stream()
                .map(patch -> patch.completed(Variation.LIVE))
                .toList());
        Arrays.fill(selected, new ParamRef(Area.SETTINGS, 1, 0));
        setSettings(settings);
    }

    void setSettings(SynthSettings given) {
        settings = given;
        setPerformanceSettings(performance.settings());
    }

    void setPerformanceSettings(PerformanceSettings given) {
        performance = performance.withSettings(
                given.mapSlots((slot, own) -> own.withChannel(settings.get(Setting.channel(slot)))));
    }

    /** The global knobs on the old patch go with it. */
    void setPatch(Slot slot, Patch patch) {
        performance = performance
                .withPatch(slot, patch.completed(Variation.LIVE))
                .withGlobalKnobs(performance.globalKnobs().stream()
                        .filter(knob -> knob.slot() != slot)
                        .toList());
        selected[slot.ordinal()] = new ParamRef(Area.SETTINGS, 1, 0);
    }

    /** Does what an edit that has just been made sets off, and tells of that. */
    void answer(Slot slot, Edit edit) {
        for (Edit step : SequencerButtons.answer(performance.patch(slot), edit, chance)) {
            performance = performance.withPatch(slot, Edits.apply(performance.patch(slot), step));
            announce(Address.of(slot), List.of(new Report.Changed(step)));
        }
    }

    void play(int note, boolean pressed) {
        heldNotes.remove(note);
        if (pressed) {
            heldNotes.add(note);
        }
        if (observer != null) {
            observer.plays(note, pressed);
        }
    }

    /** Puts a document in place as a load does, and returns the items that tell of it. The caller stops the stream. */
    List<Report> replace(Address target, Document document) {
        if (document instanceof Patch patch) {
            setPatch(target.slot(), patch);
            return List.of(new NewPatch(target.slot(), advance(target)));
        }
        setMode(true, false);
        setPerformance((Performance) document);
        return newPerformance();
    }

    /** Brings back the patches of that mode, unless those that are playing are kept in their place. */
    void setMode(boolean performanceMode, boolean keepPatches) {
        if (performanceMode != settings.isOn(Setting.PERFORMANCE_MODE)) {
            Performance leaving = performance;
            settings = settings.with(Setting.PERFORMANCE_MODE, performanceMode);
            setPerformance(keepPatches ? leaving : otherMode);
            otherMode = leaving;
        }
    }

    List<Report> newPerformance() {
        List<Report> items = new ArrayList<>(List.of(new NewPerformance(counter(Address.SYSTEM))));
        Slot.ALL.stream().map(Address::of).forEach(address -> items.add(new Counter(address, advance(address))));
        return items;
    }

    Document document(Address address) {
        return address == Address.SYSTEM ? performance : performance.patch(address.slot());
    }

    List<Report> outline() {
        return List.of(new PerformanceName(performance.name()), new Data(PerformanceSection.of(performance)));
    }

    /** With no DSP to run out of, every patch gets the voices that it asks for. */
    Voices voices() {
        return new Voices(Slot.ALL.stream()
                .map(slot -> {
                    Description description = performance.patch(slot).description();
                    return !performance.settings().slot(slot).enabled()
                            ? 0
                            : description.voiceMode() == VoiceMode.POLY ? description.voices() : 1;
                })
                .toList());
    }

    void announceResources() {
        for (Slot slot : Slot.ALL) {
            if (performance.settings().slot(slot).enabled()) {
                announce(
                        Address.of(slot),
                        List.of(new Resources(DspLoad.none(Area.VOICE)), new Resources(DspLoad.none(Area.FX))));
            }
        }
        announce(Address.SYSTEM, List.of(voices()));
    }
}
