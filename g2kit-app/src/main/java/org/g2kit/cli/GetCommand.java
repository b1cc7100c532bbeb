package org.g2kit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.g2kit.client.Session;
import org.g2kit.collection.PatchPath;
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
import org.g2kit.support.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Save a slot, the performance or a place in memory as a file.",
        customSynopsis = "g2 get [OPTION...] [perf] FROM FILE")
final class GetCommand extends Subcommand {
    @Parameters(
            arity = "2..3",
            paramLabel = "FROM FILE",
            hideParamSyntax = true,
            description = {
                "FROM is A, B, C, D, perf, or a place such as 8:1. After the word perf, or with a .prf2 file, that is a performance's place.",
                "FILE ends in .pch2, .prf2, .syx or .json, or is - for standard output."
            })
    List<String> words = List.of();

    @Override
    int run(G2 g2, Terminal terminal) throws IOException {
        String file = words.get(words.size() - 1);
        Places.OfKind from = Places.OfKind.of(words.subList(0, words.size() - 1))
                .exactly(1, "Write 'g2 get A FILE', 'g2 get 8:1 FILE' or 'g2 get perf 8:1 FILE'.");
        String source = from.words().get(0);
        BankLocation place = words.size() == 3
                ? from.place(0)
                : Places.isInMemory(source) || source.contains(":")
                        ? Places.place(G2Files.kindOf(Path.of(file)).orElse(Kind.PATCH), source)
                        : null;
        Address address = place == null ? Places.address(source) : Address.SYSTEM;
        checkTarget(place == null ? address.kind() : place.kind(), file, g2.force);
        Document document = g2.midi == null
                ? overUsb(g2.session(), address, place)
                : overMidi(g2.midiSession(g2.midi), address, place, terminal);
        g2.write(document, file);
        terminal.message(
                "Saved '" + document.name() + "' from " + (place == null ? Places.words(address) : Places.words(place))
                        + (g2.virtual == null ? "" : " of the virtual G2")
                        + (file.equals(PatchPath.STREAM) ? "." : " as " + file + "."));
        return 0;
    }

    /** Fails before any slow work if a file of this kind cannot be written there. */
    static void checkTarget(Kind kind, String file, boolean replace) throws IOException {
        if (!file.equals(PatchPath.STREAM)) {
            try {
                Formats.checkName(kind, file);
            } catch (FormatException e) {
                throw new UsageException(file + ": " + e.getMessage());
            }
            WholeFile.checkTarget(Path.of(file), replace);
        }
    }

    private static Document overUsb(Session session, Address address, @Nullable BankLocation place) throws IOException {
        if (place != null) {
            return session.memory()
                    .read(place)
                    .orElseThrow(() -> new IOException("The " + Places.words(place) + " is empty."))
                    .document();
        }
        return address == Address.SYSTEM ? session.readPerformance() : session.readPatch(address.slot());
    }

    private static Document overMidi(MidiSession midi, Address address, @Nullable BankLocation place, Terminal terminal)
            throws IOException {
        Opened opened = place == null ? midi.read(address) : midi.read(place);
        opened.remarks().forEach(terminal::message);
        return opened.document();
    }
}
