package org.g2kit.cli;

import java.io.Closeable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.g2kit.audio.live.DeviceChoice;
import org.g2kit.audio.live.JavaSound;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.SoundSettings;
import org.g2kit.audio.live.SoundingG2;
import org.g2kit.audio.live.VoiceWatch;
import org.g2kit.engine.LiveEngine;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;
import org.g2kit.support.Threads;
import org.g2kit.virtual.VirtualG2;
import org.jspecify.annotations.Nullable;

/** The sound card and the MIDI keyboards of a command, as the editor last chose them. It says what goes wrong with them. */
final class Speakers implements Closeable {
    private static final Duration POLL = Duration.ofSeconds(1);

    final Player player;
    private final Terminal terminal;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.named("g2kit-speakers"));
    private final VoiceWatch voices = new VoiceWatch(Duration.ZERO);
    private List<String> told = List.of();
    private volatile boolean hadTrouble;
    private @Nullable SoundingG2 sounding;

    Speakers(G2 g2, UnaryOperator<DeviceChoice> choice) {
        terminal = g2.terminal;
        SoundSettings settings = SoundSettings.read(g2.home(), terminal::message);
        DeviceChoice devices = choice.apply(settings.devices());
        player = new Player(new JavaSound(), POLL, this::fail);
        Future<?> unused = player.choose(devices, settings.midiOff());
    }

    private void fail(Throwable problem) {
        hadTrouble = true;
        terminal.message("The sound has stopped. " + Problems.sentence(problem));
    }

    void playBehind(VirtualG2 g2) {
        sounding = new SoundingG2(g2, false, terminal::message, this::fail);
        Future<?> unused = player.play(sounding.live().engine(), sounding);
        watch(sounding.live().engine());
    }

    /** From now on it tells of devices that come and go, and of voices that are given up. */
    void watch(LiveEngine engine) {
        Future<?> unused = thread.scheduleWithFixedDelay(() -> look(engine), 500, 500, TimeUnit.MILLISECONDS);
    }

    private void look(LiveEngine engine) {
        Player.Status status = player.status();
        List<String> now = new ArrayList<>(status.problems());
        for (Player.Keyboard keyboard : status.keyboards()) {
            if (keyboard.isOn()) {
                now.add(
                        keyboard.isOpen()
                                ? "Listening to the MIDI input '" + keyboard.name() + "'."
                                : "The MIDI input '" + keyboard.name()
                                        + "' cannot be opened. Another program may have it to itself.");
            }
        }
        now.stream().filter(text -> !told.contains(text)).forEach(terminal::message);
        told = now;
        hadTrouble |= !status.problems().isEmpty();
        voices.look(engine, System.nanoTime()).ifPresent(terminal::message);
    }

    /** Whether a device was missing, or the sound failed, at any time. */
    boolean hadTrouble() {
        return hadTrouble;
    }

    @Override
    public void close() {
        thread.shutdownNow();
        player.close();
        if (sounding != null) {
            sounding.close();
        }
    }
}
