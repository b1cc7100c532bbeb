package org.g2kit.cli;

import java.io.IOException;
import java.util.List;
import org.g2kit.device.SynthException;
import org.g2kit.link.Usb;
import org.g2kit.link.UsbDevice;
import org.g2kit.midi.MidiPorts;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;

@Command(description = "List the G2s on USB, and the MIDI ports.")
final class DevicesCommand extends Subcommand {
    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        try {
            List<UsbDevice> found = g2.virtual == null ? Usb.g2s() : List.of();
            for (UsbDevice device : found) {
                terminal.result("--device " + found.indexOf(device) + ": Nord Modular G2 on USB bus " + device.bus()
                        + ", port " + device.port() + ", address " + device.address());
            }
            if (g2.virtual != null) {
                terminal.result("--virtual: the virtual G2");
            } else if (found.isEmpty()) {
                terminal.message("No G2 is attached to USB. 'g2 doctor' helps; --virtual works without one.");
            }
        } catch (SynthException noUsb) {
            terminal.message(Problems.sentence(noUsb));
        }
        for (MidiPorts.Port port : g2.midiPorts()) {
            terminal.result((port.toSynth().isEmpty() ? "--midi-in '" : "--midi '") + port.name() + "': MIDI "
                    + (port.toSynth().isEmpty() ? "in" : port.fromSynth().isEmpty() ? "out" : "in and out"));
        }
        return 0;
    }
}
