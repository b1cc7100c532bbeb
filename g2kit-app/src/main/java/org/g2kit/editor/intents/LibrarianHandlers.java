package org.g2kit.editor.intents;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.Librarian;
import org.g2kit.library.Library;
import org.g2kit.support.Home;

/** Makes the handlers for the library, the banks, the history and the building blocks. */
final class LibrarianHandlers implements Closeable {
    private final LibraryHandlers library;
    private final List<Route<?>> routes;

    LibrarianHandlers(
            Services services,
            Librarian librarian,
            Replacer replacer,
            BankLock bankLock,
            Transactions transactions,
            OpenHandlers opening,
            ModuleHandlers modules,
            Dx7Files dx7) {
        Home home = services.home();
        Workspace workspace = services.workspace();
        library = new LibraryHandlers(new Library(home.library()), services.tasks(), workspace::notice);
        LoadedRows loaded = new LoadedRows(workspace);
        BankChanges changes = new BankChanges(services, librarian, transactions, loaded);
        SourceHandlers sources = new SourceHandlers(
                services, bankLock, changes, library, new KeptPatches(librarian), dx7, opening, loaded);
        routes = Stream.of(
                        library.routes(),
                        new BlockHandlers(
                                        home.folder().resolve("blocks"),
                                        modules,
                                        librarian,
                                        services.background(),
                                        transactions)
                                .routes(),
                        new BankHandlers(workspace, librarian, replacer, bankLock, transactions, changes, loaded)
                                .routes(),
                        sources.routes(),
                        new HistoryHandlers(services, librarian, bankLock, changes, sources, replacer, transactions)
                                .routes())
                .flatMap(List::stream)
                .toList();
    }

    LibraryHandlers library() {
        return library;
    }

    List<Route<?>> routes() {
        return routes;
    }

    @Override
    public void close() throws IOException {
        library.close();
    }
}
