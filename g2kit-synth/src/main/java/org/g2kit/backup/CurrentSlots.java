package org.g2kit.backup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.g2kit.client.Session;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Differences;
import org.g2kit.model.Description;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;

/** Restores the four slots that are playing, with the mode and the synth's settings. */
final class CurrentSlots {
    private final Session session;
    private final List<String> notes = new ArrayList<>();

    CurrentSlots(Session session) {
        this.session = session;
    }

    List<String> notes() {
        return notes;
    }

    /** An upload leaves the synth in performance mode. Going on to patch mode has to take the patches along. */
    void upload(Performance performance, boolean performanceMode) throws IOException {
        List<Patch> sent = send(performance);
        if (!performanceMode) {
            session.switchMode(false, true);
        }
        for (Slot slot : Slot.ALL) {
            readBack(slot, sent.get(slot.ordinal()));
        }
    }

    private List<Patch> send(Performance performance) throws IOException {
        try {
            Upload sent = session.upload(Address.SYSTEM, performance);
            notes.addAll(sent.notes());
            return sent.document().patches();
        } catch (SynthException e) {
            if (e.reason() != Reason.TOO_LARGE) {
                throw e;
            }
        }
        session.upload(Address.SYSTEM, Performance.empty(performance.name()).withSettings(performance.settings()));
        List<Patch> patches = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            Upload sent = session.upload(Address.of(slot), performance.patch(slot));
            notes.addAll(sent.notes());
            patches.addAll(sent.document().patches());
        }
        notes.add(
                "The current performance is too large to send at once, so its slots went one by one, without its global knobs.");
        return patches;
    }

    private void readBack(Slot slot, Patch sent) throws IOException {
        Patch read = session.readPatch(slot);
        if (!withoutValues(read).equals(withoutValues(sent))) {
            throw new SynthException(
                    Reason.REFUSED,
                    "Slot " + slot + " does not read back as '" + sent.name() + "' was sent. Run the restore again.");
        }
        List<String> differences = Differences.between(sent, read);
        if (!differences.isEmpty()) {
            notes.add("Slot " + slot + " has changed since it was sent: " + String.join("; ", differences) + ".");
        }
    }

    /** A patch that is playing may change its own values at once. */
    private static Patch withoutValues(Patch patch) {
        return patch.normalized()
                .mapAreas(area -> area.mapModules(module -> module.withValues(ParamValues.NONE)))
                .withDescription(Description.DEFAULT);
    }

    /** The mode's bit can lag behind a change, so it is not compared. */
    void writeSettings(SynthSettings wanted) throws IOException {
        session.changeSettings(any -> wanted);
        if (!session.readSettings()
                .with(Setting.PERFORMANCE_MODE, wanted.isOn(Setting.PERFORMANCE_MODE))
                .equals(wanted)) {
            notes.add("The synth settings do not read back quite as they were sent. Look them over.");
        }
    }
}
