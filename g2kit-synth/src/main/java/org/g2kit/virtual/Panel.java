package org.g2kit.virtual;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.format.section.PatchSplitter;
import org.g2kit.format.section.Section;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Document;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Patch;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Changed;
import org.g2kit.protocol.Report.ClockChanged;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.EnabledSlots;
import org.g2kit.protocol.Report.Focused;
import org.g2kit.protocol.Report.GlobalPage;
import org.g2kit.protocol.Report.KeyboardSlots;
import org.g2kit.protocol.Report.LastController;
import org.g2kit.protocol.Report.Leds;
import org.g2kit.protocol.Report.Meters;
import org.g2kit.protocol.Report.ParamPage;
import org.g2kit.protocol.SlotMask;
import org.g2kit.protocol.Upload;

/** The virtual G2's front panel. As on a real one, what happens while the stream is stopped is not reported. */
public final class Panel {
    /** The size of a message from the synth has 16 bits. */
    private static final int MAX_DOWNLOAD = 65_000;

    private final Instrument g2;
    private final Runnable changed;

    Panel(Instrument g2, Runnable changed) {
        this.g2 = g2;
        this.changed = changed;
    }

    /** Turns a knob, sets a morph range, selects or copies a variation, or, unannounced, assigns or frees a knob. */
    public void change(Slot slot, Edit edit) {
        boolean silent = edit instanceof AssignKnob || edit instanceof FreeKnob;
        if (!(silent
                || edit instanceof SetParam
                || edit instanceof SetMorph
                || edit instanceof SelectVariation
                || edit instanceof CopyVariation)) {
            throw new EditException("That cannot be done on the panel.");
        }
        synchronized (g2) {
            g2.performance = g2.performance.withPatch(slot, Edits.apply(g2.performance.patch(slot), edit));
            if (!silent) {
                g2.announce(Address.of(slot), List.of(new Changed(edit)));
            }
            g2.answer(slot, edit);
            changed.run();
        }
    }

    /** This is not announced either. */
    public void assignGlobalKnob(GlobalKnob knob) {
        synchronized (g2) {
            g2.performance = Edits.apply(g2.performance, new AssignGlobalKnob(knob));
            changed.run();
        }
    }

    /** Changes how a slot is played. Only whether it is on and whether it has the keyboard are announced. */
    public void changeSlot(Slot slot, UnaryOperator<SlotSettings> change) {
        synchronized (g2) {
            PerformanceSettings before = g2.performance.settings();
            PerformanceSettings after = before.withSlot(slot, change);
            g2.setPerformanceSettings(after);
            if (before.slot(slot).enabled() != after.slot(slot).enabled()) {
                announce(Address.SYSTEM, new EnabledSlots(SlotMask.of(after, SlotSettings::enabled)));
            }
            if (before.slot(slot).keyboard() != after.slot(slot).keyboard()) {
                announce(Address.SYSTEM, new KeyboardSlots(SlotMask.of(after, SlotSettings::keyboard)));
            }
            changed.run();
        }
    }

    /** Chooses performance mode or patch mode; {@code keepPatches} is like holding Shift. */
    public void switchMode(boolean performance, boolean keepPatches) {
        synchronized (g2) {
            g2.setMode(performance, keepPatches);
            loaded(g2.newPerformance());
        }
    }

    /** Sends any notification, even while the stream is stopped, and changes nothing. */
    public void report(Address address, Report... items) {
        synchronized (g2) {
            g2.outbox.add(g2.message(address, false, List.of(items)));
            changed.run();
        }
    }

    public void focus(Slot slot) {
        synchronized (g2) {
            g2.setPerformanceSettings(g2.performance.settings().withFocus(slot));
            announce(Address.SYSTEM, new Focused(slot));
        }
    }

    public void clock(ClockField field, int value) {
        synchronized (g2) {
            g2.setPerformanceSettings(field.applyTo(g2.performance.settings(), value));
            announce(Address.SYSTEM, new ClockChanged(field, value));
        }
    }

    /** Shows a slot's parameter page, or with {@link Address#SYSTEM} a global one. */
    public void showPage(Address address, int page) {
        synchronized (g2) {
            g2.pages[address.ordinal()] = page;
            announce(address, address == Address.SYSTEM ? new GlobalPage(page) : new ParamPage(page));
        }
    }

    /** A change of mode made this way keeps the patches. */
    public void changeSettings(UnaryOperator<SynthSettings> change) {
        synchronized (g2) {
            g2.setSettings(change.apply(g2.settings));
            announce(Address.SYSTEM, new CurrentSettings(g2.settings));
        }
    }

    /** As if a MIDI controller had arrived for a slot. */
    public void receiveController(Slot slot, int cc) {
        synchronized (g2) {
            g2.lastControllers[slot.ordinal()] = cc;
            announce(Address.SYSTEM, new LastController(slot, cc));
        }
    }

    /** Reports the 40 single LEDs of a slot; see {@link org.g2kit.device.Light#leds}. */
    public void leds(Slot slot, Bytes data) {
        announce(Address.of(slot), new Leds(0, Bytes.of(Arrays.copyOf(data.toArray(), Leds.SIZE))));
    }

    /** Reports the 40 meters of a slot; see {@link org.g2kit.device.Light#meters}. */
    public void meters(Slot slot, Bytes data) {
        announce(Address.of(slot), new Meters(0, Bytes.of(Arrays.copyOf(data.toArray(), Meters.SIZE))));
    }

    /** Loads from memory, which stops the stream. An empty place changes nothing. */
    public void load(Address target, BankLocation from) throws IOException {
        synchronized (g2) {
            loaded(new MemoryHandler(g2).load(target, from));
        }
    }

    /** Puts a patch or performance in place as if it had been loaded from memory or had come over MIDI. */
    public void load(Address target, Document document) {
        put(target, Upload.of(document, true).document());
    }

    /**
     * The same for one that no G2 should be sent, so that it can be mended here.
     *
     * @return sentences on what had to be changed
     */
    public List<String> loadWithErrors(Address target, Document document) {
        Upload upload = Upload.withErrors(document);
        put(target, upload.document());
        return upload.notes();
    }

    private void put(Address target, Document document) {
        if (target.kind() != document.kind()) {
            throw new EditException("A " + document.kind().word() + " does not belong there.");
        }
        for (Patch patch : document.patches()) {
            if (Section.writeAll(PatchSplitter.sections(patch, Variation.LIVE)).length > MAX_DOWNLOAD) {
                throw new EditException("'" + patch.name()
                        + "' is too large even for the virtual G2. Remove some modules from it as a JSON file.");
            }
        }
        synchronized (g2) {
            loaded(g2.replace(target, document));
        }
    }

    private void loaded(List<Report> items) {
        if (!items.isEmpty()) {
            g2.announce(Address.SYSTEM, items);
            g2.streaming = false;
            changed.run();
        }
    }

    public void store(Address source, BankLocation to) throws IOException {
        synchronized (g2) {
            g2.announce(Address.SYSTEM, new MemoryHandler(g2).store(source, to));
            changed.run();
        }
    }

    private void announce(Address address, Report item) {
        synchronized (g2) {
            g2.announce(address, List.of(item));
            changed.run();
        }
    }
}
