package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.g2kit.client.Session;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Opened;
import org.g2kit.format.WholeFile;
import org.g2kit.midi.MidiSession;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.protocol.Address;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Save a slot, the performance or a place in memory as a file.")
final class GetCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FROM",
            description = "A, B, C, D, perf, or a place such as 8:1. With a .prf2 file, that is a performance's place.")
    String from = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "A .pch2, .prf2, .syx or .json file.")
    Path file = Path.of("");

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        BankLocation place = from.contains(":") ? place(G2Files.kindOf(file).orElse(Kind.PATCH), from) : null;
        try {
            Formats.checkName(place == null ? address(from).kind() : place.kind(), file.toString());
        } catch (FormatException e) {
            throw new UsageException(file + ": " + e.getMessage());
        }
        WholeFile.checkTarget(file, g2.force);
        Document document =
                g2.midi == null ? overUsb(g2.session(), place) : overMidi(g2.midiSession(g2.midi), place, terminal);
        Problems.with(file, () -> {
            Formats.write(document, file, g2.force);
            return true;
        });
        terminal.message("Saved '" + document.name() + "' from " + (place == null ? words(address(from)) : words(place))
                + (g2.virtual == null ? "" : " of the virtual G2") + " as " + file + ".");
        return 0;
    }

    private Document overUsb(Session session, @Nullable BankLocation place) throws IOException {
        if (place != null) {
            return session.memory()
                    .read(place)
                    .orElseThrow(() -> new IOException("The " + words(place) + " is empty."))
                    .document();
        }
        return address(from) == Address.SYSTEM
                ? session.readPerformance()
                : session.readPatch(address(from).slot());
    }

    private Document overMidi(MidiSession midi, @Nullable BankLocation place, Terminal terminal) throws IOException {
        Opened opened = place == null ? midi.read(address(from)) : midi.read(place);
        opened.remarks().forEach(terminal::message);
        return opened.document();
    }
}
