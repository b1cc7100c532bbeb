package org.g2kit.client;

import java.util.List;
import org.g2kit.device.Light;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.ReportMessage;

/** Something that happened to a {@link Synth}. Later releases may add kinds. */
public sealed interface SynthEvent {
    /** Why a slot or the performance was replaced. */
    enum Cause {
        /** Somebody loaded it on the front panel or by MIDI. */
        PANEL,
        /** This client loaded it from memory, or switched the mode. */
        LOADED,
        UPLOADED,
        /** It was in doubt, as after a refused edit, and has been read again. */
        REREAD
    }

    /** The patches have been read, at first or after the synth came back. The names follow. */
    record Connected() implements SynthEvent {}

    record Disconnected(String reason) implements SynthEvent {}

    /** A slot holds another patch, or with {@link Address#SYSTEM} the whole performance is another. */
    record Replaced(Address address, Cause cause) implements SynthEvent {}

    /** Edits have been carried out: this client's, or with {@code bySynth} those of the panel, MIDI or the patch. */
    record Edited(List<PerformanceEdit> edits, boolean bySynth) implements SynthEvent {}

    /** Follows an {@link Edited} with the same edits if they were found by reading the synth, with no notification. */
    record Discovered(List<PerformanceEdit> edits) implements SynthEvent {}

    record SettingsChanged() implements SynthEvent {}

    /** A slot's {@link SlotStatus} changed, or with {@link Address#SYSTEM} the global page. */
    record StatusChanged(Address address) implements SynthEvent {}

    record NamesChanged() implements SynthEvent {}

    /** A slot received a MIDI controller, which serves MIDI learn. */
    record ControllerReceived(Slot slot, int cc) implements SynthEvent {}

    /** The tempo of an external clock. */
    record ExternalTempo(int bpm) implements SynthEvent {}

    /** All single LEDs of a slot, or all its meters and LED groups. A slow listener gets only the latest. */
    record Lights(Slot slot, boolean meters, List<Light> lights) implements SynthEvent {}

    /** A notification as it came, after the mirror has taken it in. Of those with lights, only the latest. */
    record Notified(ReportMessage message) implements SynthEvent {}
}
