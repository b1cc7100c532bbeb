package org.g2kit.editor;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.http.Receiver;
import org.g2kit.editor.http.Tabs;
import org.g2kit.editor.intents.Dispatcher;
import org.g2kit.editor.intents.Handlers;
import org.g2kit.editor.intents.Services;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.loop.Futures;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.view.Publisher;
import org.g2kit.editor.workspace.AdjusterKnobs;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Recovery;
import org.g2kit.editor.workspace.Workspace;

/** Wires the editor's parts together, all but the server, and takes them down in an order that loses no work. */
final class EditorCore implements Closeable {
    /** How long quitting waits for each of: the intents that came before it, and the files that are being written. */
    private static final Duration CLOSING_PATIENCE = Duration.ofSeconds(5);

    private final Tabs tabs = new Tabs();
    private final EditorLoop loop = new EditorLoop(tabs::notice);
    private final Background background = new Background();
    private final Tasks tasks = new Tasks(running -> tabs.show(Part.TASKS, running));
    private final Recovery recovery;
    private final Workspace workspace;
    private final Handlers handlers;
    private final Dispatcher dispatcher;
    private final HotPlug hotPlug;

    EditorCore(Setup setup, Runnable quit) throws IOException {
        SynthChooser chooser = new SynthChooser(setup.synths(), loop::wake, frame -> Publisher.showLights(tabs, frame));
        recovery = new Recovery(Files.createDirectories(setup.home().editor()), tabs::notice, loop::wake);
        workspace = new Workspace(chooser, recovery.read(), tabs::notice);
        AdjusterKnobs adjuster = new AdjusterKnobs(workspace);
        Publisher publisher = new Publisher(workspace, chooser, adjuster, recovery, tabs);
        handlers = new Handlers(
                new Services(setup.home(), workspace, chooser, adjuster, publisher, loop, background, tasks, quit));
        dispatcher = new Dispatcher(handlers.routes(), loop, workspace);
        hotPlug = new HotPlug(chooser, workspace, loop);

        loop.start(workspace::catchUp, () -> {
            OpenDocuments documents = workspace.documents();
            recovery.keep(workspace
                    .conflict()
                    .map(conflict -> conflict.over(documents))
                    .orElse(documents));
            publisher.publish();
        });
        loop.wake();
        hotPlug.start(setup.synths().poll());
    }

    Tabs tabs() {
        return tabs;
    }

    Receiver receiver() {
        return dispatcher;
    }

    @Override
    public void close() throws IOException {
        hotPlug.close();
        // The intents that came before, such as a Save, have all begun once this has run.
        Futures.settle(loop.submit(() -> true), CLOSING_PATIENCE);
        tasks.cancelAll();
        background.close(CLOSING_PATIENCE);
        Futures.settle(loop.submit(() -> true), CLOSING_PATIENCE);
        loop.close();
        recovery.close();
        workspace.attached().close();
        handlers.close();
    }
}
