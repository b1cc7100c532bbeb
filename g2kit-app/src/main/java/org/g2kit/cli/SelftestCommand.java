package org.g2kit.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthState;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.librarian.Entry;
import org.g2kit.link.Connector;
import org.g2kit.protocol.Address;
import org.g2kit.selftest.Selftest;
import org.g2kit.support.Terminal;
import org.g2kit.support.Versions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Try the protocol on your G2, print a table of the results, and write a trace to attach to a report.",
            "It only reads, unless you add --edit. It never changes the banks."
        })
final class SelftestCommand extends Subcommand {
    @Option(names = "--edit", description = "Also save a slot, try every edit there, and put the slot back.")
    boolean edit;

    @Option(names = "--slot", paramLabel = "A..D", description = "The slot for --edit (${DEFAULT-VALUE}).")
    String slot = "D";

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask before --edit.")
    boolean yes;

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        Address address = Places.address(slot);
        if (address == Address.SYSTEM) {
            throw new UsageException("--slot takes A, B, C or D.");
        } else if (edit
                && !yes
                && !terminal.confirm("Slot " + address
                        + " will be saved, edited and put back. It may make sounds, so turn the volume down. Go on?")) {
            throw new IOException("Nothing was changed. Answer y, or add --yes.");
        }
        if (g2.record == null) {
            Connector unrecorded = g2.connector();
            // No trace file is left behind if there is no synth.
            unrecorded.open().close();
            g2.record = Stream.iterate(1, number -> number + 1)
                    .map(number -> Path.of("g2-selftest-" + number + ".trace"))
                    .filter(file -> !Files.exists(file))
                    .findFirst()
                    .orElseThrow();
        }
        Synth synth = new Synth(g2.connector());
        Closeable closing = synth::close;
        g2.cleanup.add(closing);
        terminal.result(Versions.all());
        terminal.result("Testing " + Synth.await(synth.connect().call(DoctorCommand::identity)) + ".");
        Selftest test = g2.cleanup.add(new Selftest(
                synth,
                result -> terminal.result(
                        String.format(Locale.ROOT, "%-7s %-34s %s", result.outcome(), result.name(), result.detail())
                                .stripTrailing())));
        test.read();
        if (edit) {
            SynthState state = Synth.await(synth.refresh(Address.ALL));
            g2.librarian()
                    .keep(
                            Entry.Fate.SET_ASIDE,
                            Map.of(Address.SYSTEM, state.performance()),
                            state.settings().isOn(Setting.PERFORMANCE_MODE),
                            g2.virtual != null);

            test.edit(address.slot());
        }
        terminal.result(test.failures() == 0 ? "All passed." : test.failures() + " failed.");
        terminal.message("The trace is " + g2.record + ". It holds your four slots and the names in your banks.");
        return test.failures() == 0 ? 0 : 1;
    }
}
