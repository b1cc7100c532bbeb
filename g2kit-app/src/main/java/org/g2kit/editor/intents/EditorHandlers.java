package org.g2kit.editor.intents;

import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.g2kit.editor.api.EditorIntent.CancelTask;
import org.g2kit.editor.api.EditorIntent.Quit;
import org.g2kit.editor.api.EditorIntent.ReportProblem;
import org.g2kit.editor.api.SynthView;
import org.g2kit.editor.api.WireFormat;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.workspace.DocumentName;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.protocol.Address;
import org.g2kit.support.Home;
import org.g2kit.support.ProblemReport;

/** Carries out each {@link EditorIntent}. They are wanted most when the editor's thread is waiting, so they do not depend on it. */
final class EditorHandlers {
    private static final Duration QUIT_PATIENCE = Duration.ofSeconds(1);

    private final Home home;
    private final EditorLoop loop;
    private final Supplier<SynthView> synth;
    private final Workspace workspace;
    private final Tasks tasks;
    private final Background background;
    private final Runnable quit;

    EditorHandlers(Services services, Supplier<SynthView> synth) {
        home = services.home();
        loop = services.loop();
        workspace = services.workspace();
        tasks = services.tasks();
        background = services.background();
        quit = services.quit();
        this.synth = synth;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.command(CancelTask.class, in -> tasks.cancel(in.task())).offLoop(),
                Route.deferredQuery(ReportProblem.class, (in, call) -> background.read(() -> report(call)))
                        .offLoop(),
                Route.deferred(Quit.class, (in, call) -> earlierIntents().thenRun(() -> quit(call)))
                        .offLoop());
    }

    private String report(Call call) throws IOException {
        call.requireConsent(new Question.MakeReport());
        byte[] zip = ProblemReport.zip(home, List.of("The editor's synth: " + WireFormat.write(synth.get())));
        return Base64.getEncoder().encodeToString(zip);
    }

    /** Whether there is unsaved work shows once the edits and saves before Quit are done, but a stalled one must not hold it up. */
    private CompletableFuture<Boolean> earlierIntents() {
        return loop.submitIntent(null, () -> true)
                .copy()
                .exceptionally(full -> false)
                .completeOnTimeout(false, QUIT_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void quit(Call call) {
        List<DocumentName> unsaved = workspace.documents().unsavedWithin(Address.SYSTEM);
        if (!unsaved.isEmpty()) {
            call.requireConsent(new Question.QuitUnsaved(unsaved));
        }
        if (tasks.hasCancellable()) {
            call.requireConsent(new Question.QuitDuringTask());
            tasks.cancelAll();
        }
        quit.run();
    }
}
