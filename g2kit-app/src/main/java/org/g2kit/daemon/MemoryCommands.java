package org.g2kit.daemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.g2kit.backup.Bank;
import org.g2kit.client.Memory;
import org.g2kit.client.Synth;
import org.g2kit.client.SynthState;
import org.g2kit.collection.Item;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.format.G2Files;
import org.g2kit.librarian.Librarian;
import org.g2kit.librarian.TrueNames;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Upload;
import org.g2kit.support.Json;

/** The synth's banks. */
final class MemoryCommands {
    private final Synth synth;
    private final Lines lines;
    private final Librarian librarian;

    MemoryCommands(Synth synth, Lines lines, Librarian librarian) {
        this.synth = synth;
        this.lines = lines;
        this.librarian = librarian;
    }

    void addTo(Commands commands) {
        commands.action(
                "select-patch",
                args -> Synth.await(synth.run(
                        session -> librarian.load(session, Address.of(args.slot()), args.place(Kind.PATCH)))));
        commands.action(
                "select-perf",
                args -> Synth.await(
                        synth.run(session -> librarian.load(session, Address.SYSTEM, args.place(Kind.PERFORMANCE)))));
        commands.action("store-patch", this::store);
        commands.action("clear-patch", args -> {
            BankLocation place = args.place(args.kind());
            lines.write(Shapes.cleared(place, run(session -> librarian.clear(session, place))));
        });
        commands.action("clear-bank", this::clearBank);
        commands.action("reload-names", this::reloadNames);
        commands.question("get-location", this::getLocation);
        commands.question("put-location", this::putLocation);
        commands.question(
                "get-bank",
                args -> Synth.await(synth.call(session -> new BankTransfer(session, lines, librarian).get(args))));
        commands.question(
                "send-bank",
                args -> Synth.await(synth.call(session -> new BankTransfer(session, lines, librarian).send(args))));
        commands.question("list", this::list);
        commands.question("startup", args -> {
            Synth.await(synth.readNames(true));
            SynthState state = Commands.read(synth, Address.values());
            return Json.object(
                    "device",
                    Shapes.device(state),
                    "slots",
                    Shapes.patches(state),
                    "names",
                    Shapes.names(state, any -> true));
        });
    }

    private SynthState run(Synth.Action action) throws IOException {
        return Synth.await(synth.run(action));
    }

    private void announce(BankLocation place, SynthState state) {
        Optional.ofNullable(state.names().get(place)).ifPresent(entry -> lines.write(Shapes.nameUpdated(entry, state)));
    }

    private void store(Args args) throws IOException {
        Address source = args.address();
        BankLocation place = args.place(source.kind());
        SynthState state = run(session -> librarian.store(session, source, place));
        lines.write(Shapes.stored(source, place));
        announce(place, state);
    }

    private void clearBank(Args args) throws IOException {
        Bank bank = args.bank(args.kind());
        boolean range = args.hasMore();
        BankLocation first = bank.at(range ? args.location() : 1);
        BankLocation last = bank.at(range ? args.location() : BankLocation.PER_BANK);
        lines.write(Shapes.cleared(first, last, run(session -> librarian.clear(session, first, last))));
    }

    /** The older form names a kind and a bank. All lists are read in any case. */
    private void reloadNames(Args args) throws IOException {
        if (args.hasMore()) {
            Kind kind = args.kind();
            if (args.hasMore()) {
                args.bank(kind);
            }
        }
        Synth.await(synth.readNames(true));
    }

    private Object list(Args args) throws IOException {
        Kind kind = args.hasMore() && !args.nextMatches("bank") ? args.kind() : null;
        int bank = args.hasMore() && args.word("option", "bank") == 0 ? args.number("bank", 1, Kind.PATCH.banks()) : 0;
        Predicate<BankLocation> wanted =
                place -> (kind == null || place.kind() == kind) && (bank == 0 || place.bank() == bank);
        SynthState state = Synth.await(synth.readNames(true));
        return kind == null ? Shapes.names(state, wanted) : Shapes.banks(state, wanted);
    }

    private Object getLocation(Args args) throws IOException {
        BankLocation place = args.place(args.kind());
        Path file = args.path();
        Optional<Stored> stored;
        try {
            stored = Synth.await(synth.call(session -> session.memory().read(place)));
        } catch (SynthException e) {
            if (e.reason() != Reason.DAMAGED_LOCATION) {
                throw e;
            }
            return Json.object("name", "", "empty", false, "corrupt", true);
        }
        return Refusal.writing(file, () -> {
            if (stored.isPresent()) {
                librarian.write(
                        G2Files.withHeader(place.kind(), stored.get().body().toArray()), file, true);
            }
            return Json.object(
                    "name", stored.map(Stored::name).orElse(""), "empty", stored.isEmpty(), "corrupt", false);
        });
    }

    private Object putLocation(Args args) throws IOException {
        BankLocation place = args.place(args.kind());
        Item.Sound item = args.patchFile(lines::warn);
        Document named = args.hasMore()
                ? item.document().withName(args.name("name", Text.MAX_NAME))
                : new TrueNames().forSynth(item, shortened -> {});
        Stored stored = Memory.withNotesCut(
                Stored.of(place, Upload.upgraded(named, note -> lines.warn(item.path() + ": " + note))), lines::warn);
        announce(place, run(session -> librarian.write(session, stored)));

        return Json.object("name", stored.name());
    }
}
