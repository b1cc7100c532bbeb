package org.g2kit.editor.sound;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.SoundSettings;
import org.g2kit.support.Home;
import org.g2kit.support.Problems;

/** The settings of sound, which reach the player at once and their file a little later. Any thread may use this. */
final class SoundPreferences {
    private final Home home;
    private final Player player;
    private final Consumer<String> notices;
    private final AtomicReference<SoundSettings> settings;
    private SoundSettings saved;

    SoundPreferences(Home home, Player player, Consumer<String> notices) {
        this.home = home;
        this.player = player;
        this.notices = notices;
        saved = SoundSettings.read(home, notices);
        settings = new AtomicReference<>(saved);
        player.setVolume(saved.volume(), saved.muted());
        Future<?> unused = player.choose(saved.devices(), saved.midiOff());
    }

    SoundSettings get() {
        return Objects.requireNonNull(settings.get());
    }

    /** It waits for nothing. The future ends once any new device has been tried. */
    CompletableFuture<?> change(UnaryOperator<SoundSettings> change) {
        synchronized (settings) {
            SoundSettings before = get();
            SoundSettings after = change.apply(before);
            settings.set(after);
            player.setVolume(after.volume(), after.muted());
            return before.devices().equals(after.devices()) && before.midiOff().equals(after.midiOff())
                    ? CompletableFuture.completedFuture(true)
                    : player.choose(after.devices(), after.midiOff());
        }
    }

    /** It waits for the disk. A failure is told once for each change. */
    synchronized void save() {
        SoundSettings now = get();
        if (!now.equals(saved)) {
            saved = now;
            try {
                now.write(home);
            } catch (IOException e) {
                notices.accept("The sound settings could not be saved. " + Problems.sentence(e));
            }
        }
    }
}
