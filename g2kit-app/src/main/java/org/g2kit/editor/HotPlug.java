package org.g2kit.editor;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.support.Problems;
import org.g2kit.support.Threads;

/** Looks for the wanted G2 at intervals, on a thread of its own, and attaches it when it appears. */
final class HotPlug implements Closeable {
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.named("g2kit-hotplug"));
    private final SynthChooser chooser;
    private final Workspace workspace;
    private final EditorLoop loop;

    HotPlug(SynthChooser chooser, Workspace workspace, EditorLoop loop) {
        this.chooser = chooser;
        this.workspace = workspace;
        this.loop = loop;
    }

    void start(Duration interval) {
        Future<?> unused = thread.scheduleWithFixedDelay(
                this::look, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** It must not throw, since a scheduled task that does is never run again. */
    private void look() {
        try {
            chooser.look(workspace.attached().name()).ifPresent(this::attach);
        } catch (RuntimeException | Error e) {
            workspace.notice(Problems.sentence(e));
        }
        // The list of synths and the banner may have changed.
        loop.wake();
    }

    private void attach(AttachedSynth found) {
        try {
            loop.run(() -> {
                // The user may have chosen another synth while this waited for its turn.
                if (chooser.wants(found.name())) {
                    workspace.attach(found, "A G2 is connected, and it holds something else than your unsaved work.");
                } else {
                    found.close();
                }
            });
        } catch (IOException closing) {
            found.close();
        }
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
