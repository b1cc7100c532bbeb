package org.g2kit.midi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;

/** The computer's MIDI ports, through CoreMidi4J on macOS, where the JDK's own SysEx is broken. */
public final class MidiPorts {
    private MidiPorts() {}

    /** A port by its name, with what it can do. */
    public record Port(String name, Optional<MidiDevice> toSynth, Optional<MidiDevice> fromSynth) {}

    public static List<Port> list() {
        List<MidiDevice> devices = new ArrayList<>();
        for (MidiDevice.Info info : uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceProvider.getMidiDeviceInfo()) {
            try {
                devices.add(MidiSystem.getMidiDevice(info));
            } catch (MidiUnavailableException | IllegalArgumentException gone) {
                // It was unplugged a moment ago.
            }
        }
        return of(devices);
    }

    /** Java shows the two directions of a port as two devices of one name. */
    public static List<Port> of(List<MidiDevice> devices) {
        Map<String, List<MidiDevice>> byName = devices.stream()
                .filter(device -> !(device instanceof Sequencer || device instanceof javax.sound.midi.Synthesizer))
                .collect(Collectors.groupingBy(
                        device -> device.getDeviceInfo().getName().replaceFirst("^CoreMIDI4J - ", ""),
                        TreeMap::new,
                        Collectors.toList()));
        List<Port> ports = new ArrayList<>();
        byName.forEach((name, ends) -> ports.add(new Port(
                name,
                ends.stream().filter(end -> end.getMaxReceivers() != 0).findFirst(),
                ends.stream().filter(end -> end.getMaxTransmitters() != 0).findFirst())));
        return ports;
    }

    /** The port with this name, or the only one in each direction that has this text in its name. */
    public static Port find(List<Port> ports, String wanted) throws SynthException {
        List<Port> found =
                ports.stream().filter(port -> port.name().equals(wanted)).toList();
        if (found.isEmpty()) {
            found = ports.stream()
                    .filter(port -> port.name().toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)))
                    .toList();
        }
        List<MidiDevice> outputs =
                found.stream().flatMap(port -> port.toSynth().stream()).toList();
        List<MidiDevice> inputs =
                found.stream().flatMap(port -> port.fromSynth().stream()).toList();
        if (outputs.size() != 1 || inputs.size() > 1) {
            throw new SynthException(
                    Reason.NOT_FOUND,
                    (outputs.isEmpty() ? "There is no MIDI output '" : "Several MIDI ports match '") + wanted
                            + "'. 'g2 devices' lists the ports.");
        }
        return new Port(
                found.get(0).name(),
                Optional.of(outputs.get(0)),
                inputs.stream().findFirst());
    }
}
