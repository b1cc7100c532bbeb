package org.g2kit.editor.intents;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.g2kit.editor.api.FoundView;
import org.g2kit.editor.api.LibraryIntent.AddLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.OpenFound;
import org.g2kit.editor.api.LibraryIntent.RemoveLibraryFolder;
import org.g2kit.editor.api.LibraryIntent.RescanLibrary;
import org.g2kit.editor.api.LibraryIntent.SearchLibrary;
import org.g2kit.editor.api.LibraryView;
import org.g2kit.editor.loop.Action;
import org.g2kit.editor.loop.Futures;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.format.FileFormat;
import org.g2kit.library.Found;
import org.g2kit.library.Library;
import org.g2kit.model.Kind;
import org.g2kit.support.Threads;

/** Carries out each {@link LibraryIntent}. Searching and scanning each have a thread, so that a search need not wait for a scan. */
final class LibraryHandlers implements Closeable {
    private static final int MAX_SHOWN = 200;

    private final ExecutorService searching = Executors.newSingleThreadExecutor(Threads.named("g2kit-search"));
    private final ExecutorService scanning = Executors.newSingleThreadExecutor(Threads.named("g2kit-scan"));
    private final Library library;
    private final OpenHandlers opening;
    private final Tasks tasks;
    private final Consumer<String> notices;

    LibraryHandlers(Library library, OpenHandlers opening, Tasks tasks, Consumer<String> notices) {
        this.library = library;
        this.opening = opening;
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
                Route.deferred(
                        OpenFound.class,
                        (in, call) -> opening.readAndOpen(call, in.slot(), () -> read(in.id(), in.place()))));
    }

    private List<FoundView> search(SearchLibrary in) throws IOException {
        List<Found> all =
                switch (in.filter()) {
                    case MATCHING -> library.search(in.query(), MAX_SHOWN);
                    case DUPLICATES ->
                        library.duplicates().stream().flatMap(List::stream).toList();
                    case DAMAGED -> library.damaged();
                };
        return all.stream()
                .limit(MAX_SHOWN)
                .map(found -> new FoundView(
                        found.id(),
                        found.name(),
                        found.kind().equals(Kind.PERFORMANCE.word()),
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

    Incoming read(long id, String place) throws IOException {
        if (library.get(id).filter(found -> found.place().equals(place)).isEmpty()) {
            throw new IOException("The library has changed. Search again.");
        }
        Incoming incoming = Incoming.read(place, notices);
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
