package org.g2kit.daemon;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.g2kit.link.Connector;
import org.g2kit.link.Recorder;
import org.g2kit.link.Transfer;
import org.g2kit.link.UsbDevice;
import org.g2kit.support.Json;
import org.g2kit.support.Problems;

/**
 * The synth that the daemon or a one-shot command works on.
 *
 * @param devices everything on USB, or the virtual G2 alone
 * @param device where the synth was when it was last opened
 * @param chosen the bus and address that the user asked for, if any
 */
public record Target(
        Connector connector,
        Problems.FileWork<List<UsbDevice>> devices,
        Supplier<Optional<UsbDevice>> device,
        Optional<UsbDevice> chosen) {
    /** What the virtual G2 is listed as. */
    public static final UsbDevice VIRTUAL = g2At(0, 1);

    public static UsbDevice g2At(int bus, int address) {
        return new UsbDevice(0x0FFC, 0x0002, bus, address, "");
    }

    public static Target virtual(Connector connector) {
        return new Target(connector, () -> List.of(VIRTUAL), () -> Optional.of(VIRTUAL), Optional.empty());
    }

    /** Adds the contract's debug lines for each transfer while the switch is on. */
    Connector withDebug(Lines lines, BooleanSupplier on) {
        return new Recorder(transfer -> {
                    if (on.getAsBoolean()) {
                        lines.write(Json.object(
                                "debug",
                                transfer.pipe() == Transfer.Pipe.OUT ? "send" : "recv",
                                "fn",
                                transfer.pipe().name().toLowerCase(Locale.ROOT),
                                "hex",
                                transfer.data().toString()));
                    }
                })
                .around(connector);
    }
}
