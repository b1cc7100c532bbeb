package org.g2kit.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.g2kit.backup.Bank;
import org.g2kit.backup.BankPlan;
import org.g2kit.client.Memory;
import org.g2kit.client.Session;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.device.Stored;
import org.g2kit.edit.Words;
import org.g2kit.format.Formats;
import org.g2kit.librarian.Rearranging;
import org.g2kit.librarian.TrueNames;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;
import org.g2kit.protocol.Upload;

/** One run of {@code g2 put} into the synth's memory. All is read and checked before the first write. */
final class BankFilling {
    private record Ready(PatchPath path, Stored content, List<String> notes) {}

    private static final Comparator<Ready> NATURAL = Comparator.<Ready, List<String>>comparing(
                    ready -> ready.path().namesBelow(Path.of("")), BankFilling::compare)
            .thenComparingInt(ready -> ready.path().dump());

    private final G2 g2;
    private final String to;
    private final Optional<Kind> named;
    private final List<Ready> all = new ArrayList<>();
    private final TrueNames names = new TrueNames();

    BankFilling(G2 g2, String to, Optional<Kind> named) {
        this.g2 = g2;
        this.to = to;
        this.named = named;
        places(named.orElse(Kind.PATCH));
    }

    /** Name by name, so that all of a folder stays together. The extension does not count, or "Pad 2" would precede "Pad". */
    private static int compare(List<String> one, List<String> other) {
        for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
            int order = Text.compareNaturally(
                    i == one.size() - 1 ? Formats.nameOf(one.get(i)) : one.get(i),
                    i == other.size() - 1 ? Formats.nameOf(other.get(i)) : other.get(i));
            if (order != 0) {
                return order;
            }
        }
        return one.size() != other.size()
                ? one.size() - other.size()
                : String.join("/", one).compareTo(String.join("/", other));
    }

    /** All that may be filled, in order. */
    private List<BankLocation> places(Kind kind) {
        if (!to.contains(":")) {
            return Places.banks(kind, to).stream()
                    .flatMap(bank -> bank.places().stream())
                    .toList();
        }
        Places.Range range = Places.range(kind, to);
        return (to.contains("-")
                        ? range
                        : new Places.Range(range.first(), Bank.of(range.first()).at(BankLocation.PER_BANK)))
                .places();
    }

    void read(List<String> paths, boolean keepOrder) throws IOException {
        for (String given : paths) {
            List<Ready> own = new ArrayList<>();
            g2.inputs()
                    .forEach(
                            Inputs.expand(given),
                            this::ready,
                            own::add,
                            unused -> g2.terminal.message(unused.toString()));
            own.sort(NATURAL);
            all.addAll(own);
        }

        if (!keepOrder) {
            all.sort(NATURAL);
        }
    }

    private Ready ready(Item.Sound item) {
        List<String> notes = new ArrayList<>(item.warnings());
        Upload upload = Upload.of(names.forSynth(item, notes::add), g2.virtual != null);
        notes.addAll(upload.notes());
        Stored content = Stored.of(new BankLocation(upload.document().kind(), 1, 1), upload.document());
        try {
            Memory.check(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Ready(item.path(), content, notes);
    }

    /** Returns the exit status. */
    int send(boolean insert, boolean dryRun) throws IOException {
        Kind kind = named.orElse(
                !all.isEmpty()
                                && all.stream()
                                        .allMatch(ready ->
                                                ready.content().location().kind() == Kind.PERFORMANCE)
                        ? Kind.PERFORMANCE
                        : Kind.PATCH);
        List<Ready> chosen = new ArrayList<>();
        for (Ready ready : all) {
            Kind own = ready.content().location().kind();
            if (own == kind) {
                chosen.add(ready);
                g2.inputs().say(ready.path(), ready.notes());
            } else {
                g2.terminal.message(ready.path() + ": This " + own.word() + " is left out. 'g2 put "
                        + (own == Kind.PATCH ? "patch" : "perf") + " BANK' sends those.");
            }
        }
        List<BankLocation> places = places(kind);
        if (chosen.isEmpty()) {
            g2.terminal.message("Nothing was sent.");
            return 1;
        } else if (chosen.size() > places.size()) {
            throw new IOException("There are " + Words.count(chosen.size(), kind.word()) + ", and "
                    + (to.contains(":") ? "from " + to + " there is" : "bank " + to + " has") + " room for "
                    + places.size() + ". Send fewer, or name banks to run on through, such as 8-10. Nothing was sent.");
        }
        List<Stored> writes = IntStream.range(0, chosen.size())
                .mapToObj(i -> chosen.get(i).content().at(places.get(i)))
                .toList();
        if (writes.size() == 1 && !insert && !dryRun) {
            sendOne(writes.get(0));
            return 0;
        }
        Session session = g2.session();
        new Plans(g2, dryRun)
                .carryOut(
                        BankPlan.of(
                                session,
                                insert ? room(session, writes) : Map.of(),
                                writes,
                                List.of(),
                                g2.terminal.briefProgress()),
                        true);
        if (g2.inputs().hadErrors()) {
            g2.terminal.message("What cannot be read or sent is named above, and was left out.");
        }
        return 0;
    }

    private static Map<BankLocation, BankLocation> room(Session session, List<Stored> writes) throws IOException {
        BankLocation first = writes.get(0).location();
        return Rearranging.makeRoom(Plans.occupied(session, first), first, writes.size());
    }

    /** One write needs no plan, and then sends just what the recordings show. */
    private void sendOne(Stored content) throws IOException {
        Plans.requireFreeOrForced(g2, content.location());
        g2.librarian().write(g2.session(), content);
        g2.terminal.message("Sent '" + content.name() + "' to " + Places.words(content.location())
                + (g2.virtual == null ? "." : " of the virtual G2."));
    }
}
