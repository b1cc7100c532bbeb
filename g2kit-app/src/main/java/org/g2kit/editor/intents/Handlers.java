package org.g2kit.editor.intents;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.g2kit.editor.api.SynthView;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.view.SynthViews;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.SafetyCopies;
import org.g2kit.editor.workspace.Undoer;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.librarian.Librarian;
import org.g2kit.support.Home;

/** Makes all handlers, and lists their routes. A new family of intents is added here. */
public final class Handlers implements Closeable {
    private final LibrarianHandlers collections;
    private final List<Route<?>> routes;

    public Handlers(Services services) {
        Home home = services.home();
        Workspace workspace = services.workspace();
        EditorLoop loop = services.loop();
        Background background = services.background();
        // The questions that the editor asks already say that a copy is kept.
        Librarian librarian = new Librarian(home, entries -> {}, workspace::notice);
        SafetyCopies copies = new SafetyCopies(workspace, librarian, background);
        Transactions transactions = new Transactions(workspace, loop, background);
        ModeGuard modeGuard = new ModeGuard(workspace, copies);
        Replacer replacer = new Replacer(workspace, copies);
        BankLock bankLock = new BankLock(workspace);
        Auditions auditions = services.auditions();
        RecentFiles recent = new RecentFiles(home, background, services.tabs());
        NotesHandlers notes = new NotesHandlers(workspace);
        Outgoing outgoing = new Outgoing(workspace, auditions, notes);
        ModuleHandlers modules = new ModuleHandlers(workspace, auditions);
        Dx7Files dx7 = new Dx7Files(services.tabs());
        OpenHandlers opening = new OpenHandlers(workspace, replacer, copies, background, transactions, recent, dx7);
        Supplier<SynthView> synthView = () -> SynthViews.synth(workspace.attached(), services.chooser());
        collections =
                new LibrarianHandlers(services, librarian, replacer, bankLock, transactions, opening, modules, dx7);
        routes = Stream.of(
                        modules.routes(),
                        new CableHandlers(workspace).routes(),
                        new ValueHandlers(workspace).routes(),
                        new PatchHandlers(workspace, services.publisher()).routes(),
                        new MorphHandlers(workspace).routes(),
                        new AssignmentHandlers(workspace).routes(),
                        new MutatorHandlers(workspace, auditions, services.tabs()).routes(),
                        new PerformanceHandlers(workspace).routes(),
                        new SynthHandlers(workspace, services.chooser(), modeGuard, transactions, loop, background)
                                .routes(),
                        new UndoHandlers(workspace, new Undoer(workspace, auditions), modeGuard, copies, transactions)
                                .routes(),
                        opening.routes(),
                        dx7.routes(),
                        notes.routes(),
                        new SaveHandlers(services, outgoing, librarian, recent).routes(),
                        new FolderHandlers(background, recent).routes(),
                        new StartingPatchHandlers(services, outgoing, opening, librarian).routes(),
                        new StoreHandlers(workspace, outgoing, librarian, bankLock, transactions).routes(),
                        new BackupHandlers(services, librarian, bankLock, transactions, copies).routes(),
                        collections.routes(),
                        new SoundHandlers(services.sound(), workspace, collections.library(), dx7, background).routes(),
                        new AudioFileHandlers(services.sound(), workspace, background, services.tasks()).routes(),
                        new EditorHandlers(services, synthView).routes())
                .flatMap(List::stream)
                .toList();
    }

    public List<Route<?>> routes() {
        return routes;
    }

    @Override
    public void close() throws IOException {
        collections.close();
    }
}
