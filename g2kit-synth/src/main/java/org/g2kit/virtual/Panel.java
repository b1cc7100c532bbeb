package org.g2kit.virtual;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.device.SynthSettings;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Document;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ClockField;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Changed;
import org.g2kit.protocol.Report.ClockChanged;
import org.g2kit.protocol.Report.CurrentSettings;
import org.g2kit.protocol.Report.Focused;
import org.g2kit.protocol.Report.GlobalPage;
import org.g2kit.protocol.Report.LastController;
import org.g2kit.protocol.Report.Leds;
import org.g2kit.protocol.Report.Meters;
import org.g2kit.protocol.Report.ParamPage;
import org.g2kit.protocol.Upload;

/** The virtual G2's front panel. As on a real one, what happens while the stream is stopped is not reported. */
public final class Panel {
    private final Instrument g2;
    private final Runnable changed;

    Panel(Instrument g2, Runnable changed) {
        this.g2 = g2;
        this.changed = changed;
    }

    /** Turns a knob, sets a morph range, or selects or copies a variation. */
    public void change(Slot slot, Edit edit) {
        if (!(edit instanceof SetParam
                || edit instanceof SetMorph
                || edit instanceof SelectVariation
                || edit instanceof CopyVariation)) {
            throw new EditException("That cannot be done on the panel.");
        }
        synchronized (g2) {
            g2.performance = g2.performance.withPatch(slot, Edits.apply(g2.performance.patch(slot), edit));
            announce(Address.of(slot), new Changed(edit));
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
            loaded(new MemoryDesk(g2).load(target, from));
        }
    }

    /** Puts a patch or performance in place as if it had been loaded from memory or had come over MIDI. */
    public void load(Address target, Document document) {
        Upload upload = Upload.of(document, true);
        if (target.kind() != document.kind()) {
            throw new EditException("A " + document.kind().word() + " does not belong there.");
        }
        synchronized (g2) {
            loaded(g2.replace(target, upload.document()));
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
            g2.announce(Address.SYSTEM, new MemoryDesk(g2).store(source, to));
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
