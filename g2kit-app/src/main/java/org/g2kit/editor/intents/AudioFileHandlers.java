package org.g2kit.editor.intents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.g2kit.audio.RenderOptions;
import org.g2kit.audio.Rendering;
import org.g2kit.backup.Progress;
import org.g2kit.editor.api.SoundIntent.DeleteRecording;
import org.g2kit.editor.api.SoundIntent.ExportAudio;
import org.g2kit.editor.api.SoundIntent.KeepRecording;
import org.g2kit.editor.api.SoundIntent.StartRecording;
import org.g2kit.editor.api.SoundIntent.StopRecording;
import org.g2kit.editor.api.SoundView;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.sound.EditorSound;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.support.BadInput;
import org.g2kit.support.Cleanup;
import org.g2kit.support.Problems;

/** Carries out each {@link SoundIntent} that writes a WAV file. */
final class AudioFileHandlers {
    private final EditorSound sound;
    private final Workspace workspace;
    private final Background background;
    private final Tasks tasks;

    AudioFileHandlers(EditorSound sound, Workspace workspace, Background background, Tasks tasks) {
        this.sound = sound;
        this.workspace = workspace;
        this.background = background;
        this.tasks = tasks;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferred(StartRecording.class, (in, call) -> background.write(this::start))
                        .offLoop(),
                Route.deferredQuery(
                                StopRecording.class,
                                (in, call) -> sound.recorder().stop().thenApply(file -> {
                                    sound.show();
                                    return file.toString();
                                }))
                        .offLoop(),
                Route.deferred(KeepRecording.class, (in, call) -> background.write(() -> keep(in, call)))
                        .offLoop(),
                Route.deferred(DeleteRecording.class, (in, call) -> background.write(() -> delete(in, call)))
                        .offLoop(),
                Route.deferred(ExportAudio.class, this::export).overtaken());
    }

    private boolean start() throws IOException {
        if (sound.mode() != SoundView.EngineMode.LIVE) {
            throw new BadInput("Only the virtual G2 can be recorded, while its sound is on.");
        }
        sound.previews().stop();
        sound.recorder().start();
        sound.show();
        return true;
    }

    private boolean keep(KeepRecording in, Call call) throws IOException {
        Path target = wav(in.path());
        Path take = Path.of(in.file());
        sound.recorder().keep(take, target, !target.equals(take) && mayReplace(target, call));
        sound.show();
        return true;
    }

    private boolean delete(DeleteRecording in, Call call) throws IOException {
        Path take = Path.of(in.file());
        call.requireConsent(new Question.DeleteRecording(take));
        sound.recorder().delete(take);
        sound.show();
        return true;
    }

    private static Path wav(String typed) {
        return TypedText.path(typed.toLowerCase(Locale.ROOT).endsWith(".wav") ? typed : typed + ".wav");
    }

    private static boolean mayReplace(Path file, Call call) {
        boolean exists = Files.exists(file);
        if (exists) {
            call.requireConsent(new Question.OverwriteAudio(file));
        }
        return exists;
    }

    private CompletableFuture<?> export(ExportAudio in, Call call) {
        Document document = in.kind() == Kind.PATCH ? workspace.patch(in.slot()) : workspace.performance();
        Path file = wav(in.path());
        return background.write(() -> {
            boolean replace = mayReplace(file, call);
            try (Cleanup cleanup = new Cleanup();
                    Tasks.Task task = tasks.startCancellable("Exporting audio", () -> {})) {
                Progress progress = (done, total, what) -> {
                    if (task.isCancelled()) {
                        throw new UncheckedIOException(new IOException("It was cancelled."));
                    }
                    task.at(done, total, "Exporting audio");
                };
                return Problems.with(
                        file,
                        () -> Rendering.write(
                                document, RenderOptions.plain(), file, replace, cleanup, progress, this::remark));
            }
        });
    }

    private void remark(String text) {
        workspace.notice(text + (text.contains("--") ? " The options are those of 'g2 render'." : ""));
    }
}
