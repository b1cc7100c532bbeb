package org.g2kit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.g2kit.client.Session;
import org.g2kit.daemon.Daemon;
import org.g2kit.daemon.Target;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.link.Usb;
import org.g2kit.link.UsbDevice;
import org.g2kit.support.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Serve the JSON lines of g2-cli on stdin and stdout.")
final class DaemonCommand extends Subcommand {
    @Parameters(paramLabel = "BUS DEVICE", arity = "0..2", description = "The USB address of the G2 to wait for.")
    List<String> address = new ArrayList<>();

    static Target target(G2 g2, List<String> address) throws IOException {
        if (!address.isEmpty()
                && !(address.size() == 2 && address.stream().allMatch(number -> number.matches("\\d{1,3}")))) {
            throw new UsageException("Give both the bus and the device as numbers, or neither.");
        } else if (g2.virtual != null) {
            // Opened only when needed, so that listing devices does not take its folder.
            return Target.virtual(() -> g2.connector().open());
        }
        Optional<UsbDevice> chosen = address.isEmpty()
                ? Optional.empty()
                : Optional.of(Target.g2At(Integer.parseInt(address.get(0)), Integer.parseInt(address.get(1))));
        Usb usb = chosen.map(at -> Usb.at(at.bus(), at.address())).orElseGet(g2::usb);
        if (g2.device != null && g2.device >= Usb.g2s().size()) {
            throw new SynthException(
                    Reason.NOT_FOUND,
                    "There is no G2 number " + g2.device + ". 'g2 devices' lists those that are attached.");
        }
        return new Target(g2.recorded(usb), Usb::devices, usb::device, chosen);
    }

    static int serve(G2 g2, List<String> address) throws IOException {
        Target target = target(g2, address);
        if (g2.virtual != null) {
            // Before the daemon, so that it is closed after it.
            g2.connector();
        }
        Daemon daemon = g2.cleanup.add(new Daemon(target, g2.terminal.out(), g2.home(), g2.debug, Session.PATIENCE));
        g2.cleanup.signalIsSuccess();
        daemon.run(g2.terminal.in());
        return 0;
    }

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        return serve(g2, address);
    }
}
