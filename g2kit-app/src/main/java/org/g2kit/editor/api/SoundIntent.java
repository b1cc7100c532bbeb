package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.model.Area;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;
import org.jspecify.annotations.Nullable;

/** The computer's sound. Only an export waits for the editor's thread. */
public sealed interface SoundIntent extends Intent {
    /** Starts or stops the engine: behind a virtual G2 it is heard, and beside a real one it is a silent model. */
    record SwitchEngine(boolean on) implements SoundIntent {}

    record SetVolume(int volume, boolean muted) implements SoundIntent {}

    record AllNotesOff() implements SoundIntent {}

    record LetKeysPlay(boolean on) implements SoundIntent {}

    record ListSoundCards() implements SoundIntent, Answered<SoundView.SoundCards> {}

    record ChooseSoundCards(SoundView.CardChoice choice) implements SoundIntent {}

    record UseMidiInput(String name, boolean on) implements SoundIntent {}

    record RouteMidi(boolean byChannel) implements SoundIntent {}

    /** The row is any text by which the tab finds it again in {@link SoundView#previewing}. */
    record PreviewFound(String row, long id, String place) implements SoundIntent {}

    record PreviewStored(String row, BankLocation place) implements SoundIntent {}

    record PreviewDx7Voice(String row, SourceRef source) implements SoundIntent {}

    record StopPreview() implements SoundIntent {}

    /** All that this tab wants to see from now on. */
    record WatchSignals(List<Watch> watches) implements SoundIntent {
        public WatchSignals {
            Ranges.check("watches", watches.size(), 0, ScopeView.MOST_PINNED + 1);
        }
    }

    /**
     * A jack whose signal is wanted.
     *
     * @param id comes back in the {@link ScopeView}
     * @param span the place of the width among {@link SoundView#spans}, or null to leave it to the scope
     */
    record Watch(
            int id,
            Slot slot,
            Area area,
            JackId jack,
            @Nullable Integer span,
            boolean spectrum) {}

    record StartRecording() implements SoundIntent {}

    /** The answer is the file in the data folder. */
    record StopRecording() implements SoundIntent, Answered<String> {}

    /** Moves a recording that has ended out of the data folder. */
    record KeepRecording(String file, String path) implements SoundIntent {}

    record DeleteRecording(String file) implements SoundIntent {}

    record ExportAudio(PatchId patch, Kind kind, String path) implements SoundIntent, OnPatch {}
}
