package org.g2kit.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.edit.EditException;
import org.g2kit.format.FormatException;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.NamePage;
import org.g2kit.protocol.Report.Content;
import org.g2kit.protocol.Report.LocationStatus;
import org.g2kit.protocol.Report.MemoryDone;
import org.g2kit.protocol.Report.Names;
import org.g2kit.protocol.ReportMessage;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.Request.Clear;
import org.g2kit.protocol.Request.ClearRange;
import org.g2kit.protocol.Request.ListNames;
import org.g2kit.protocol.Request.Load;
import org.g2kit.protocol.Request.ReadLocation;
import org.g2kit.protocol.Request.Store;
import org.g2kit.protocol.Request.WriteLocation;
import org.g2kit.protocol.RequestMessage;
import org.g2kit.protocol.Upload;

/** The synth's banks. A reply counts only if it is for the place that was asked about. */
public final class Memory {
    private final RequestChannel channel;

    Memory(RequestChannel channel) {
        this.channel = channel;
    }

    /** The occupied places of all banks of a kind, in order. */
    public List<BankEntry> list(Kind kind) throws IOException {
        return list(this::page, kind, 1, kind.banks());
    }

    /** The same with a step for each page of names. */
    public static List<BankEntry> list(SessionAccess access, Kind kind) throws IOException {
        return list(from -> access.use(session -> session.memory().page(from)), kind, 1, kind.banks());
    }

    /** The occupied places of one bank, counted from 1. */
    public List<BankEntry> list(Kind kind, int bank) throws IOException {
        return list(this::page, kind, new BankLocation(kind, bank, 1).bank(), bank);
    }

    @FunctionalInterface
    private interface Pages {
        NamePage read(ListNames from) throws IOException;
    }

    private static List<BankEntry> list(Pages pages, Kind kind, int first, int last) throws IOException {
        List<BankEntry> entries = new ArrayList<>();
        Optional<ListNames> next = Optional.of(new ListNames(kind, first - 1, 0));
        while (next.isPresent() && next.get().bankIndex() < last) {
            NamePage page = pages.read(next.get());
            entries.addAll(page.entries());
            next = page.next();
        }
        return entries.stream()
                .filter(entry ->
                        entry.location().bank() >= first && entry.location().bank() <= last)
                .toList();
    }

    NamePage page(ListNames from) throws IOException {
        NamePage page = askTwice(from).first(Names.class).orElseThrow().page();
        if (page.next().filter(next -> position(next) <= position(from)).isPresent()) {
            throw new SynthException(
                    Reason.UNREADABLE, "The G2's list of names goes round in a circle. Please report this.");
        }
        return page;
    }

    private static int position(ListNames place) {
        return place.bankIndex() * BankLocation.PER_BANK + place.locationIndex();
    }

    /** What a place holds, in whichever version it was stored, unless it is empty. The slots are left alone. */
    public Optional<Stored> read(BankLocation location) throws IOException {
        ReportMessage reply = askTwice(new ReadLocation(location));
        Optional<Stored> stored = reply.first(Content.class).map(Content::stored);
        if (stored.filter(content -> content.body().size() > 0).isPresent()) {
            return stored;
        }
        // A reply without data may mean either, so the name list decides.
        boolean empty = stored.isPresent()
                ? list(location.kind(), location.bank()).stream()
                        .noneMatch(entry -> entry.location().equals(location))
                : reply.items().contains(new LocationStatus(LocationStatus.EMPTY, location));
        if (!empty) {
            throw new SynthException(
                    Reason.DAMAGED_LOCATION, "The G2 cannot read " + words(location) + "; what it holds is damaged.");
        }
        return Optional.empty();
    }

    /** Reading changes nothing, so it is worth a second try if the reply was damaged on its way. */
    private ReportMessage askTwice(Request query) throws IOException {
        try {
            return channel.ask(Address.SYSTEM, query);
        } catch (SynthException e) {
            if (e.reason() != Reason.UNREADABLE) {
                throw e;
            }
            return channel.ask(Address.SYSTEM, query);
        }
    }

    /**
     * Replaces what a place holds. The slots are left alone.
     *
     * @throws IOException also if {@link #check} fails; nothing is sent then
     */
    public void write(Stored content) throws IOException {
        check(content);
        ReportMessage reply = channel.ask(Address.SYSTEM, new WriteLocation(content));
        int status = reply.first(LocationStatus.class)
                .map(LocationStatus::status)
                .or(() -> reply.first(MemoryDone.class).map(Memory::asStatus))
                .orElse(-1);
        if (status == LocationStatus.FULL) {
            throw full(content.location());
        } else if (status == LocationStatus.DAMAGED) {
            throw new SynthException(
                    Reason.DAMAGED_LOCATION,
                    "The G2 found '" + content.name() + "' damaged, and did not store it at "
                            + words(content.location()) + ".");
        } else if (status != LocationStatus.WRITTEN) {
            throw isProtected();
        }
    }

    /** A write may be answered as a store is. */
    private static int asStatus(MemoryDone done) {
        return switch (done.result()) {
            case MemoryDone.FULL -> LocationStatus.FULL;
            case MemoryDone.CANNOT_LOAD -> LocationStatus.DAMAGED;
            case MemoryDone.PROTECTED -> -1;
            default -> LocationStatus.WRITTEN;
        };
    }

    /** As {@link Upload#withNotesCut}. Content whose notes fit stays as it is, to the bit. */
    public static Stored withNotesCut(Stored content, Consumer<String> sentences) throws FormatException {
        Document document = content.document();
        Document cut = Upload.withNotesCut(document, sentences);
        return cut.equals(document) ? content : Stored.of(content.location(), cut);
    }

    /** Fails for content that is damaged, old, of the wrong kind, badly named or too large to send. */
    public static void check(Stored content) throws IOException {
        Document document = content.document();
        if (document.kind() != content.location().kind()) {
            throw new FormatException("That is a " + document.kind().word() + ", and a "
                    + content.location().kind().word() + " belongs there.");
        } else if (document.stamp().isOld()) {
            throw new FormatException("It has an old version, which a G2 does not convert. Upgrade it first.");
        } else if (!Text.isStorable(content.name(), Text.MAX_NAME)) {
            throw new FormatException("Its name is not one of up to 16 characters that the G2 can hold.");
        }
        RequestMessage.uncounted(Address.SYSTEM, List.of(new WriteLocation(content)))
                .toFrame();
    }

    /** Loads a slot, or with {@link Address#SYSTEM} the performance. */
    public void load(Address target, BankLocation from) throws IOException {
        checkKind(target, from);
        finish(new Load(target, from), from);
    }

    /** Stores a slot, or with {@link Address#SYSTEM} the performance, over whatever is there. */
    public void store(Address source, BankLocation to) throws IOException {
        checkKind(source, to);
        finish(new Store(source, to), to);
    }

    public void clear(BankLocation location) throws IOException {
        finish(new Clear(location, 0), location);
    }

    /** As {@link #clear(BankLocation)}, in the form that Clavia's editor uses while it restores a bank. */
    public void clearForRestore(BankLocation location) throws IOException {
        finish(new Clear(location, 1), location);
    }

    /** Clears a range of one bank, both ends included. */
    public void clear(BankLocation first, BankLocation last) throws IOException {
        if (first.kind() != last.kind() || first.bank() != last.bank() || first.compareTo(last) > 0) {
            throw new EditException(
                    "A range goes upwards within one bank, which " + first + " to " + last + " does not.");
        }
        finish(new ClearRange(first, last), first);
    }

    private static void checkKind(Address address, BankLocation location) {
        if (address.kind() != location.kind()) {
            throw new EditException("A " + address.kind().word() + " does not go with " + words(location) + ".");
        }
    }

    private void finish(Request request, BankLocation location) throws IOException {
        int result = channel.ask(Address.SYSTEM, request)
                .first(MemoryDone.class)
                .map(MemoryDone::result)
                .orElse(MemoryDone.CLEARED);
        if (result == MemoryDone.CANNOT_LOAD) {
            throw new SynthException(
                    Reason.EMPTY_LOCATION, "The G2 has nothing that it can load at " + words(location) + ".");
        } else if (result == MemoryDone.FULL) {
            throw full(location);
        } else if (result == MemoryDone.PROTECTED) {
            throw isProtected();
        }
    }

    private static SynthException full(BankLocation location) {
        return new SynthException(
                Reason.MEMORY_FULL,
                "The G2's memory is full, so " + words(location) + " was not written. Clear some places first.");
    }

    private static SynthException isProtected() {
        return new SynthException(
                Reason.MEMORY_PROTECTED,
                "The G2's memory is protected. Switch Memory Protect off in its System menu, or in the synth settings.");
    }

    private static String words(BankLocation location) {
        return location.kind().word() + " location " + location;
    }
}
