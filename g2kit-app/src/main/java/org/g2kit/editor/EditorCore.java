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
import org.g2kit.editor.sound.EditorSound;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.view.Publisher;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.OpenDocuments;
import org.g2kit.editor.workspace.Recovery;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Slot;
import org.g2kit.protocol.Address;

/** Wires the editor's parts together, all but the server, and takes them down in an order that loses no work. */
final class EditorCore implements Closeable {
    /** How long quitting waits for the files that are being written. */
    private static final Duration FILE_PATIENCE = Duration.ofSeconds(5);

    /** How long it waits for the intents that came before it. A Save still writes its file after a silent G2 has timed out. */
    private static final Duration INTENT_PATIENCE = Duration.ofMinutes(1);

    private final Tabs tabs = new Tabs();
    private final EditorLoop loop = new EditorLoop(tabs::notice);
    private final Background background = new Background();
    private final Tasks tasks = new Tasks(running -> tabs.show(Part.TASKS, running));
    private final Recovery recovery;
    private final Workspace workspace;
    private final Handlers handlers;
    private final Dispatcher dispatcher;
    private final HotPlug hotPlug;
    private final EditorSound sound;

    EditorCore(Setup setup, Runnable quit) throws IOException {
        SynthChooser chooser = new SynthChooser(setup.synths(), loop::wake, frame -> Publisher.showLights(tabs, frame));
        recovery = new Recovery(Files.createDirectories(setup.home().editor()), tabs::notice, loop::wake);
        workspace = new Workspace(chooser, recovery.read(), tabs::notice);
        Auditions auditions = new Auditions(workspace);
        Publisher publisher = new Publisher(workspace, chooser, recovery, tabs);
        sound = new EditorSound(setup.home(), setup.devices(), setup.synths().poll(), tabs);
        handlers = new Handlers(new Services(
                setup.home(), workspace, chooser, auditions, publisher, tabs, loop, background, tasks, sound, quit));
        dispatcher = new Dispatcher(handlers.routes(), loop, background, tasks, workspace);
        hotPlug = new HotPlug(chooser, workspace, loop);

        loop.start(workspace::catchUp, () -> {
            auditions.settle();
            OpenDocuments documents = workspace.documents();
            recovery.keep(workspace
                    .conflict()
                    .map(conflict -> conflict.mineOver(documents))
                    .orElse(documents));
            sound.follow(
                    workspace.attached(),
                    workspace.performance(),
                    workspace.state().settings(),
                    Slot.ALL.stream()
                            .map(slot -> workspace.generation(Address.of(slot)))
                            .toList());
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
        sound.close();
        // The intents that came before, such as a Save, have all begun once this has run.
        Futures.settle(loop.submitIntent(null, () -> true), INTENT_PATIENCE);
        tasks.cancelAll();
        boolean allWritten = background.close(FILE_PATIENCE);
        Futures.settle(loop.submit(() -> true), INTENT_PATIENCE);

        loop.close();
        recovery.close();
        workspace.attached().close();
        handlers.close();
        if (!allWritten) {
            throw new IOException(
                    "The editor has ended while it was still waiting for a file, so a save may be missing. Unsaved work is there again at the next start.");
        }
    }
}
