package org.g2kit.midi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Sequencer;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;

/** The computer's MIDI ports, through CoreMidi4J on macOS, where the JDK's own SysEx is broken. */
public final class MidiPorts {
    static {
        // As a named module, this one has to be allowed to read CoreMidi4J, which stays on the class path.
        MidiPorts.class.getModule().addReads(MidiPorts.class.getClassLoader().getUnnamedModule());
    }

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

    /**
     * Java shows the two directions of a port as two devices, most often of one name. Where ports share a name, the
     * later ones get " #2" and so on, and their directions are paired in the order of the devices.
     */
    public static List<Port> of(List<MidiDevice> devices) {
        Map<String, List<MidiDevice>> byName = devices.stream()
                .filter(device -> !(device instanceof Sequencer || device instanceof javax.sound.midi.Synthesizer))
                .collect(Collectors.groupingBy(
                        device -> device.getDeviceInfo().getName().replaceFirst("^CoreMIDI4J - ", ""),
                        TreeMap::new,
                        Collectors.toList()));
        List<Port> ports = new ArrayList<>();
        byName.forEach((name, ends) -> {
            List<MidiDevice> outputs =
                    ends.stream().filter(end -> end.getMaxReceivers() != 0).toList();
            List<MidiDevice> inputs =
                    ends.stream().filter(end -> end.getMaxTransmitters() != 0).toList();
            int number = 1;
            for (int i = 0; i < Math.max(outputs.size(), inputs.size()); i++) {
                // Another port may have such a name of its own.
                while (i > 0 && byName.containsKey(name + " #" + number)) {
                    number++;
                }
                ports.add(new Port(
                        i == 0 ? name : name + " #" + number,
                        outputs.stream().skip(i).findFirst(),
                        inputs.stream().skip(i).findFirst()));
                number++;
            }
        });
        return ports;
    }

    /**
     * The port with this name, or the only one in each direction that has this text in its name. An output without an
     * input gets the one whose name differs only by "in" for "out", if there is one.
     */
    public static Port find(List<Port> ports, String wanted) throws SynthException {
        Port output = only(ports, wanted, "output", Port::toSynth);
        List<Port> inputs = output.fromSynth().isPresent() ? List.of(output) : matching(ports, wanted, Port::fromSynth);
        List<Port> alike = ports.stream()
                .filter(port -> port.toSynth().isEmpty() && stem(port).equals(stem(output)))
                .toList();
        inputs = inputs.size() != 1 && alike.size() == 1 ? alike : inputs;
        if (inputs.size() > 1) {
            throw notFound("Several MIDI ports match", wanted);
        }
        return new Port(
                output.name(), output.toSynth(), inputs.stream().findFirst().flatMap(Port::fromSynth));
    }

    /** An output and an input that are named apart, each by its name or by a part of it. */
    public static Port find(List<Port> ports, String output, String input) throws SynthException {
        Port to = only(ports, output, "output", Port::toSynth);
        return new Port(
                to.name(),
                to.toSynth(),
                only(ports, input, "input", Port::fromSynth).fromSynth());
    }

    private static Port only(
            List<Port> ports, String wanted, String direction, Function<Port, Optional<MidiDevice>> end)
            throws SynthException {
        List<Port> found = matching(ports, wanted, end);
        if (found.size() != 1) {
            throw notFound(found.isEmpty() ? "There is no MIDI " + direction : "Several MIDI ports match", wanted);
        }
        return found.get(0);
    }

    private static List<Port> matching(List<Port> ports, String wanted, Function<Port, Optional<MidiDevice>> end) {
        List<Port> found =
                ports.stream().filter(port -> port.name().equals(wanted)).toList();
        List<Port> all = found.isEmpty()
                ? ports.stream()
                        .filter(port -> lower(port.name()).contains(lower(wanted)))
                        .toList()
                : found;
        // A text that fits the name that ports share means the first of them, as the name itself does.
        return all.stream()
                .filter(port -> end.apply(port).isPresent())
                .filter(port -> !isNumbered(port)
                        || all.stream()
                                .noneMatch(
                                        first -> first.name().equals(port.name().replaceFirst(" #\\d+$", ""))))
                .toList();
    }

    /** Whether its number is ours, and no part of the name that the system gives it. */
    private static boolean isNumbered(Port port) {
        return port.toSynth()
                .or(port::fromSynth)
                .filter(end -> port.name().matches(".* #\\d+")
                        && !end.getDeviceInfo().getName().endsWith(port.name()))
                .isPresent();
    }

    /** What "MIDIOUT2 (Box)" has in common with "MIDIIN2 (Box)", or "Box Output 1" with "Box In 1". */
    private static String stem(Port port) {
        return lower(port.name()).replaceAll("(?:(?<![a-z])|(?<=midi))(in|out)(put)?(?![a-z])", "");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private static SynthException notFound(String problem, String wanted) {
        return new SynthException(Reason.NOT_FOUND, problem + " '" + wanted + "'. 'g2 devices' lists the ports.");
    }
}
