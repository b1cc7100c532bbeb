package org.g2kit.editor.intents;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.collection.PatchReader;
import org.g2kit.editor.api.FoundView;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.BrowseLibrary;
import org.g2kit.editor.api.LibraryIntent.RemoveLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.RescanLibrary;
import org.g2kit.editor.api.LibraryIntent.SearchLibrary;
import org.g2kit.editor.api.LibraryView;
import org.g2kit.editor.api.ShelfView;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Futures;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.format.FileFormat;
import org.g2kit.format.FormatException;
import org.g2kit.library.Found;
import org.g2kit.library.Library;
import org.g2kit.library.Shelf;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.support.Threads;

/** Searches, browses and scans the library. Searching and scanning each have a thread, so that a search need not wait for a scan. */
final class LibraryHandlers implements Closeable {
    private final ExecutorService searching = Executors.newSingleThreadExecutor(Threads.named("g2kit-search"));
    private final ExecutorService scanning = Executors.newSingleThreadExecutor(Threads.named("g2kit-scan"));
    private final Library library;
    private final Tasks tasks;
    private final Consumer<String> notices;

    LibraryHandlers(Library library, Tasks tasks, Consumer<String> notices) {
        this.library = library;
        this.tasks = tasks;
        this.notices = notices;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferredQuery(SearchLibrary.class, (in, call) -> Futures.on(searching, () -> search(in)))
                        .offLoop(),
                Route.deferredQuery(RescanLibrary.class, (in, call) -> scanAfter(() -> {}))
                        .offLoop(),
                Route.deferredQuery(
                                AddLibraryFolder.class,
                                (in, call) -> scanAfter(() -> library.add(TypedText.path(in.path()))))
                        .offLoop(),
                Route.deferredQuery(
                                RemoveLibraryFolder.class,
                                (in, call) -> scanAfter(() -> library.remove(TypedText.path(in.path()))))
                        .offLoop(),
                Route.deferredQuery(BrowseLibrary.class, (in, call) -> Futures.on(searching, () -> browse(in)))
                        .offLoop());
    }

    private List<FoundView> search(SearchLibrary in) throws IOException {
        List<Found> all =
                switch (in.filter()) {
                    case MATCHING -> library.search(in.query(), in.limit());
                    case DUPLICATES ->
                        library.duplicates().stream().flatMap(List::stream).toList();
                    case DAMAGED -> library.damaged();
                };
        return views(all, in.limit());
    }

    private ShelfView browse(BrowseLibrary in) throws IOException {
        List<Found> all = library.matching(in.query());
        boolean deep = !in.query().isBlank();
        Shelf shelf =
                switch (in.by()) {
                    case NONE -> Shelf.flat(all);
                    case FOLDER -> Shelf.byFolder(all, library.folders(), in.path(), deep);
                    case CATEGORY -> Shelf.byCategory(all, in.path(), deep);
                };
        return new ShelfView(
                shelf.groups().stream()
                        .limit(in.limit())
                        .map(group -> new ShelfView.ShelfGroupView(group.key(), group.name(), group.count()))
                        .toList(),
                views(shelf.found(), Math.max(0, in.limit() - shelf.groups().size())));
    }

    private static List<FoundView> views(List<Found> all, int limit) {
        return all.stream()
                .limit(limit)
                .map(found -> new FoundView(
                        found.id(),
                        found.name(),
                        found.kind().equals(Kind.PERFORMANCE.word()),
                        found.isDx7(),
                        found.category(),
                        found.place(),
                        found.error()))
                .toList();
    }

    private CompletableFuture<LibraryView> scanAfter(Action change) {
        return Futures.on(scanning, () -> {
            change.run();
            try (Tasks.Task task = tasks.startHidden()) {
                List<String> absent = library.rescan(task).absent();
                return new LibraryView(
                        library.folders().stream().map(Path::toString).toList(), library.count(), absent);
            }
        });
    }

    private Found current(long id, String place) throws IOException {
        return library.get(id)
                .filter(found -> found.place().equals(place))
                .orElseThrow(() -> new IOException("The library has changed. Search again."));
    }

    Item.Sound readItem(long id, String place) throws IOException {
        Found found = current(id, place);
        Item.Sound item = found.isDx7() ? voice(found) : PatchReader.ofFiles().one(PatchPath.parse(place), this::tell);
        requireSame(found, item.document());
        return item;
    }

    /** A number in a file that has changed may lead to another sound. */
    private static void requireSame(Found found, Document read) throws IOException {
        if ((found.isDx7() || PatchPath.parse(found.place()).dump() > 0)
                && !found.name().equals(read.name())) {
            throw changed(found);
        }
    }

    private static IOException changed(Found found) {
        return new IOException(found.place() + " has changed, and '" + found.name() + "' is no longer there.");
    }

    private void tell(Item.Unused unused) {
        notices.accept(unused.toString());
    }

    private Item.Sound voice(Found found) throws IOException {
        List<Item.Dx7> files = new ArrayList<>();
        try {
            PatchReader.ofFiles(PatchReader.Wanted.DX7)
                    .atMostOne(PatchPath.parse(found.place()), this::tell, files::addAll);
        } catch (FormatException noVoices) {
            throw changed(found);
        }
        return files.get(0).imported();
    }

    Incoming read(long id, String place) throws IOException {
        Found found = current(id, place);
        Incoming incoming = found.isDx7() ? Incoming.detached(voice(found)) : Incoming.read(place, notices);
        requireSame(found, incoming.document());
        // A SysEx file may also hold what other instruments need, so Save must not write over it.
        return FileFormat.SYSEX.matches(place) ? incoming.withoutFile() : incoming;
    }

    @Override
    public void close() throws IOException {
        searching.shutdownNow();
        scanning.shutdownNow();
        library.close();
    }
}
