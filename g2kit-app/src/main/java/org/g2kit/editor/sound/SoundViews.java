package org.g2kit.editor.sound;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.g2kit.audio.live.DeviceChoice;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.SoundSettings;
import org.g2kit.audio.scope.Scope;
import org.g2kit.editor.api.ScopeView;
import org.g2kit.editor.api.SoundView;

/** From the state of the sound to its view. */
final class SoundViews {
    private static final List<String> SPANS =
            Scope.SPANS.stream().map(ScopeViews::time).toList();

    private SoundViews() {}

    /** Until the user chooses, the computer's keys play on the virtual G2, and are shortcuts on a real one. */
    static SoundView of(
            SoundView.EngineMode mode,
            SoundSettings settings,
            boolean isVirtual,
            Player.Status status,
            List<String> shortages,
            String previewing,
            Recorder recorder,
            int silencings) {
        DeviceChoice choice = settings.devices();
        return new SoundView(
                mode,
                settings.volume(),
                Player.LOWEST_VOLUME,
                Player.HIGHEST_VOLUME,
                settings.muted(),
                Objects.requireNonNullElse(settings.keysPlay(), isVirtual),
                mode == SoundView.EngineMode.LIVE && !settings.hasPlayed(),
                new SoundView.CardChoice(choice.output(), choice.input(), choice.rate(), choice.buffer()),
                status.rate() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "%d Hz, %d frames (%.0f ms)",
                                status.rate(),
                                status.buffer(),
                                1000.0 * status.buffer() / status.rate()),
                status.keyboards().stream()
                        .map(each -> new SoundView.MidiInputView(each.name(), each.isOn(), each.isOpen()))
                        .toList(),
                settings.midiByChannel(),
                status.problems(),
                shortages,
                previewing,
                recorder.isRecording(),
                recorder.unsaved(),
                silencings,
                SPANS,
                ScopeView.MOST_PINNED);
    }
}
