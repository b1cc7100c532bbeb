package org.g2kit.editor.intents;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.g2kit.audio.live.DeviceChoice;
import org.g2kit.audio.live.SoundSettings;
import org.g2kit.editor.api.SoundIntent.AllNotesOff;
import org.g2kit.editor.api.SoundIntent.ChooseSoundCards;
import org.g2kit.editor.api.SoundIntent.LetKeysPlay;
import org.g2kit.editor.api.SoundIntent.ListSoundCards;
import org.g2kit.editor.api.SoundIntent.PreviewDx7Voice;
import org.g2kit.editor.api.SoundIntent.PreviewFound;
import org.g2kit.editor.api.SoundIntent.PreviewStored;
import org.g2kit.editor.api.SoundIntent.RouteMidi;
import org.g2kit.editor.api.SoundIntent.SetVolume;
import org.g2kit.editor.api.SoundIntent.StopPreview;
import org.g2kit.editor.api.SoundIntent.SwitchEngine;
import org.g2kit.editor.api.SoundIntent.UseMidiInput;
import org.g2kit.editor.api.SoundIntent.WatchSignals;
import org.g2kit.editor.api.SoundView;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.sound.EditorSound;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.support.BadInput;

/** Carries out each {@link SoundIntent} that writes no file. A mute must work whatever the editor's thread is waiting for. */
final class SoundHandlers {
    private final EditorSound sound;
    private final Workspace workspace;
    private final LibraryHandlers library;
    private final Dx7Files dx7;
    private final Background background;

    SoundHandlers(
            EditorSound sound, Workspace workspace, LibraryHandlers library, Dx7Files dx7, Background background) {
        this.sound = sound;
        this.workspace = workspace;
        this.library = library;
        this.dx7 = dx7;
        this.background = background;
    }

    List<Route<?>> routes() {
        return Stream.<Route<?>>of(
                        Route.deferred(SwitchEngine.class, (in, call) -> background.read(() -> switchEngine(in.on()))),
                        Route.deferred(
                                SetVolume.class,
                                (in, call) -> sound.change(old -> old.withVolume(in.volume(), in.muted()))),
                        Route.command(AllNotesOff.class, in -> sound.allNotesOff()),
                        Route.deferred(LetKeysPlay.class, (in, call) -> sound.change(old -> old.withKeysPlay(in.on()))),
                        Route.deferredQuery(ListSoundCards.class, (in, call) -> background.read(sound::cards)),
                        Route.deferred(ChooseSoundCards.class, (in, call) -> choose(in.choice())),
                        Route.deferred(UseMidiInput.class, (in, call) -> sound.change(old -> withInput(old, in))),
                        Route.deferred(
                                RouteMidi.class,
                                (in, call) -> sound.change(old -> old.withMidi(old.midiOff(), in.byChannel()))),
                        Route.deferred(
                                PreviewFound.class,
                                (in, call) -> preview(
                                        in.row(),
                                        background.read(() -> library.read(in.id(), in.place())
                                                .document()))),
                        Route.deferred(PreviewStored.class, (in, call) -> preview(in.row(), stored(in.place()))),
                        Route.deferred(
                                PreviewDx7Voice.class,
                                (in, call) -> preview(
                                        in.row(),
                                        background.read(
                                                () -> dx7.read(in.source()).document()))),
                        Route.command(StopPreview.class, in -> sound.previews().stop()),
                        Route.deferred(WatchSignals.class, (in, call) -> {
                            sound.watch(call.sender(), in.watches());
                            return Route.done();
                        }))
                .<Route<?>>map(Route::offLoop)
                .toList();
    }

    /** It may wait for a virtual G2 that is writing a file. */
    private boolean switchEngine(boolean on) {
        sound.switchOnRequest(on);
        return true;
    }

    private CompletableFuture<?> choose(SoundView.CardChoice wanted) {
        DeviceChoice choice = new DeviceChoice(wanted.output(), wanted.input(), wanted.rate(), wanted.buffer());
        return sound.change(old -> old.withDevices(choice));
    }

    private static SoundSettings withInput(SoundSettings old, UseMidiInput in) {
        Set<String> off = new HashSet<>(old.midiOff());
        off.remove(in.name());
        if (!in.on()) {
            off.add(in.name());
        }
        return old.withMidi(off, old.midiByChannel());
    }

    private CompletableFuture<?> preview(String row, CompletableFuture<Document> reading) {
        if (sound.recorder().isRecording()) {
            throw new BadInput("A preview would be heard in the recording. End that first.");
        }
        CompletableFuture<?> started = sound.previews().play(row, reading);
        sound.show();
        return started;
    }

    /** The place is only read, as a backup reads it. */
    private CompletableFuture<Document> stored(BankLocation place) {
        AttachedSynth attached = workspace.attached();
        attached.role().requireMemory("its memory cannot be reached now");
        return attached.synth()
                .call(session -> session.memory()
                        .read(place)
                        .orElseThrow(() -> new IOException("Nothing is stored at " + place + "."))
                        .document());
    }
}
