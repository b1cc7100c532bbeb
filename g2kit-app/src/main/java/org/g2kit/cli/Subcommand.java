package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.g2kit.client.Session;
import org.g2kit.device.BankEntry;
import org.g2kit.format.Formats;
import org.g2kit.format.Opened;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command of {@code g2}. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable G2 parent;

    /** Returns the exit status. */
    abstract int run(G2 g2, Terminal terminal) throws IOException;

    @Override
    public final Integer call() throws IOException {
        G2 g2 = Objects.requireNonNull(parent);
        if (g2.midiIn != null && g2.midi == null) {
            throw new UsageException("--midi-in goes with --midi, which names the output.");
        }
        g2.log();
        return run(g2, g2.terminal);
    }

    static Address address(String word) {
        int found = List.of("a", "b", "c", "d", "perf", "performance").indexOf(word.toLowerCase(Locale.ROOT));
        if (found < 0) {
            throw new UsageException(
                    "'" + word + "' is not a slot. Write A, B, C or D, or perf for the whole performance.");
        }
        return Address.ALL.get(Math.min(found, Address.SYSTEM.ordinal()));
    }

    static BankLocation place(Kind kind, String text) {
        return UsageException.parsing(() -> BankLocation.parse(kind, text));
    }

    static String words(Address address) {
        return address == Address.SYSTEM ? "the performance" : "slot " + address;
    }

    static String words(BankLocation place) {
        return place.kind().word() + " location " + place;
    }

    static Opened open(Path file) throws IOException {
        return Problems.with(file, () -> Formats.read(file));
    }

    /** Refuses to overwrite a place without --force, and keeps a copy of what it held. */
    static void makeRoom(G2 g2, Session session, BankLocation place) throws IOException {
        for (BankEntry entry : session.memory().list(place.kind(), place.bank())) {
            if (entry.location().equals(place) && !g2.force) {
                throw new IOException(
                        "The " + words(place) + " holds '" + entry.name() + "'. Choose another place, or add --force.");
            }
        }
        g2.home()
                .keep(session, List.of(place))
                .ifPresent(copy -> g2.terminal.message("What was there is saved in " + copy + "."));
    }
}
