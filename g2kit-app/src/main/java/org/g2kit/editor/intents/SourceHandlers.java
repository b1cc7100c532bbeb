package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.g2kit.backup.Bank;
import org.g2kit.backup.Snapshot;
import org.g2kit.client.Memory;
import org.g2kit.collection.Item;
import org.g2kit.device.Stored;
import org.g2kit.edit.EditException;
import org.g2kit.editor.api.BankIntent.HandOverFile;
import org.g2kit.editor.api.BankIntent.PutStored;
import org.g2kit.editor.api.BankIntent.ReadBankList;
import org.g2kit.editor.api.BankIntent.SendBankList;
import org.g2kit.editor.api.LibraryIntent.ListLoaded;
import org.g2kit.editor.api.LibraryIntent.OpenFound;
import org.g2kit.editor.api.LibraryIntent.OpenSource;
import org.g2kit.editor.api.SourceRef;
import org.g2kit.editor.api.SourceRef.SourceKind;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.librarian.Entry;
import org.g2kit.librarian.Rearranging;
import org.g2kit.librarian.TrueNames;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Bytes;
import org.g2kit.model.Slot;
import org.g2kit.support.BadInput;

/** Takes patches from dropped files, the library, the history, bank lists and DX7 files into a bank or a slot. */
final class SourceHandlers {
    private final Background background;
    private final EditorLoop loop;
    private final BankLock lock;
    private final BankChanges changes;
    private final LibraryHandlers library;
    private final KeptPatches kept;
    private final Dx7Files dx7;
    private final OpenHandlers opening;
    private final LoadedRows loaded;
    private final DroppedFiles dropped = new DroppedFiles();

    SourceHandlers(
            Services services,
            BankLock lock,
            BankChanges changes,
            LibraryHandlers library,
            KeptPatches kept,
            Dx7Files dx7,
            OpenHandlers opening,
            LoadedRows loaded) {
        background = services.background();
        loop = services.loop();
        this.lock = lock;
        this.changes = changes;
        this.library = library;
        this.kept = kept;
        this.dx7 = dx7;
        this.opening = opening;
        this.loaded = loaded;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.query(HandOverFile.class, this::takeOver).offLoop(),
                Route.deferredQuery(PutStored.class, this::put),
                Route.deferredQuery(
                                ReadBankList.class,
                                (in, call) -> background.read(
                                        () -> ListedBank.read(in.path()).view()))
                        .overtaken(),
                Route.deferred(SendBankList.class, this::send),
                Route.deferred(
                        OpenFound.class,
                        (in, call) -> open(call, in.slot(), new SourceRef(SourceKind.LIBRARY, in.id(), in.place()))),
                Route.deferred(OpenSource.class, (in, call) -> open(call, in.slot(), in.source())),
                Route.query(ListLoaded.class, in -> loaded.views()));
    }

    private long takeOver(HandOverFile in) {
        return dropped.add(new DroppedFiles.Dropped(
                in.name(), Optional.ofNullable(in.data()).map(data -> Bytes.of(BadInput.base64(data)))));
    }

    /** Opens it in a slot, and marks its row. */
    CompletableFuture<?> open(Call call, Slot slot, SourceRef source) {
        return background
                .read(() -> switch (source.from()) {
                    case LIBRARY -> library.read(source.number(), source.path());
                    case HISTORY -> Incoming.of(kept.document(kept.entry(source.number())));
                    case BANK_LIST -> Incoming.of(ListedBank.read(source.path()).at(source.number()));
                    case DX7 -> dx7.read(source);
                    case DROPPED -> throw new BadInput("Drop the file on a slot to open it.");
                })
                .thenCompose(incoming -> opening.readAndOpen(call, slot, () -> incoming)
                        .thenCompose(opened -> loop.submit(() -> {
                            loaded.mark(Replacer.target(incoming.document().kind(), slot), source);
                            return true;
                        })));
    }

    private CompletableFuture<List<BankLocation>> put(PutStored in, Call call) {
        BankLoad load = new BankLoad(Bank.of(in.to()), lock.forChanging().role() != AttachedSynth.Role.REAL);
        return changes.startAfter(call, lock, () -> gather(in, load), (run, any) -> put(run, in, load));
    }

    private BankLoad gather(PutStored in, BankLoad load) throws IOException {
        Map<String, ListedBank> lists = new HashMap<>();
        List<DroppedFiles.Dropped> files = new ArrayList<>();
        TrueNames names = new TrueNames();
        Iterator<Entry> entries = kept.entries(in.sources().stream()
                        .filter(source -> source.from() == SourceKind.HISTORY)
                        .map(SourceRef::number)
                        .toList())
                .iterator();
        for (SourceRef source : in.sources()) {
            switch (source.from()) {
                case DROPPED -> files.add(dropped.get(source.number()));
                case DX7 ->
                    load.attempt(
                            "Voice " + source.number(),
                            () -> load.add(dx7.read(source).document()));
                case LIBRARY ->
                    load.attempt(source.path(), () -> {
                        Item.Sound item = library.readItem(source.number(), source.path());
                        load.add(names.forSynth(item, load.notes()::add));
                    });
                case HISTORY -> {
                    Entry entry = entries.next();
                    load.attempt("'" + entry.name() + "'", () -> {
                        if (entry.site().place().isPresent()) {
                            load.addAsItIs(kept.document(entry), in.to());
                        } else {
                            load.add(kept.document(entry));
                        }
                    });
                }
                case BANK_LIST -> {
                    ListedBank list = lists.containsKey(source.path())
                            ? lists.get(source.path())
                            : ListedBank.read(source.path());
                    lists.put(source.path(), list);
                    load.attempt(
                            "Place " + source.number() + " of the list",
                            () -> load.addAsItIs(list.at(source.number()), in.to()));
                }
            }
        }
        load.addDropped(files);
        return requireSome(load);
    }

    private static BankLoad requireSome(BankLoad load) {
        if (load.contents().isEmpty()) {
            throw new EditException(("Nothing was stored. " + String.join(" ", load.leftOut())).strip());
        }
        return load;
    }

    private static List<BankLocation> put(BankChanges.Run run, PutStored in, BankLoad load) throws IOException {
        List<Stored> contents = load.contents();
        Rearranging.Room room = load.hasOwnPlaces()
                ? new Rearranging.Room(contents.stream().map(Stored::location).toList(), Map.of())
                : BankHandlers.room(run, List.of(), contents.size(), in.to(), in.placing());
        List<Stored> writes = IntStream.range(0, contents.size())
                .mapToObj(i -> contents.get(i).at(room.places().get(i)))
                .toList();
        String what = BankHandlers.words(
                in.to().kind(), contents.stream().map(Stored::name).toList());
        run.askAndCarryOut(
                "Store " + what + " at " + room.places().get(0),
                run.plan(room.moves(), writes, List.of()),
                load.leftOut());
        run.tell(load.notes());
        return room.places();
    }

    private CompletableFuture<?> send(SendBankList in, Call call) {
        Bank bank = new Bank(in.kind(), in.bank());
        return changes.startAfter(call, lock, () -> ListedBank.read(in.path()), (run, list) -> {
            if (list.bank().kind() != bank.kind()) {
                throw new EditException(
                        "That is a list for a " + list.bank().kind().word() + " bank.");
            }
            Snapshot wanted = list.contents().snapshot().into(any -> bank);
            List<String> notes = new ArrayList<>(list.notes());
            List<Stored> writes = new ArrayList<>();
            for (Stored content : wanted.places().values()) {
                writes.add(Memory.withNotesCut(content, notes::add));
            }
            List<BankLocation> clears = bank.places().stream()
                    .filter(place -> !wanted.places().containsKey(place)
                            && !wanted.damaged().contains(place))
                    .toList();
            run.askAndCarryOut("Send a list to " + bank, run.plan(Map.of(), writes, clears), list.problems());
            run.tell(notes);
            return true;
        });
    }
}
