package org.g2kit.editor.sound;

import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.g2kit.audio.live.LivePerformance;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.SoundingG2;
import org.g2kit.device.SynthSettings;
import org.g2kit.editor.api.SoundView;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.engine.Event;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Performance;
import org.jspecify.annotations.Nullable;

/** The engine for one attached synth: behind a virtual G2, or as a silent model that follows the mirror of a real one. */
final class RunningEngine implements AutoCloseable {
    private final AttachedSynth attached;
    private final @Nullable SoundingG2 sounding;
    private final LivePerformance live;
    private boolean isClosed;

    /** The listener runs just before each note, on the thread that plays it. */
    RunningEngine(
            AttachedSynth attached,
            Player player,
            Runnable beforeNote,
            Consumer<String> notices,
            Consumer<Throwable> failures) {
        this.attached = attached;
        SoundingG2 behind = attached.virtualG2()
                .map(g2 -> new SoundingG2(g2, true, notices, failures))
                .orElse(null);
        sounding = behind;
        live = behind == null ? new LivePerformance(notices, failures) : behind.live();
        LiveEngine engine = live.engine();
        Future<?> unused = live.started().thenRun(() -> takeNotes(beforeNote));
        unused = behind == null
                ? player.runSilently(engine)
                : player.play(engine, (channel, event) -> {
                    if (event instanceof Event.NoteOn) {
                        beforeNote.run();
                    }
                    behind.receive(channel, event);
                });
    }

    private synchronized void takeNotes(Runnable beforeNote) {
        if (!isClosed) {
            attached.notes().listen((note, on) -> {
                if (on) {
                    beforeNote.run();
                }
                engine().play(on ? new Event.NoteOn(note, SoundingG2.USUAL_VELOCITY) : new Event.NoteOff(note));
            });
        }
    }

    SoundView.EngineMode mode() {
        return sounding == null ? SoundView.EngineMode.MODEL : SoundView.EngineMode.LIVE;
    }

    LiveEngine engine() {
        return live.engine();
    }

    /** Only a model needs this. An engine behind a virtual G2 hears of each change sooner. */
    void follow(Performance performance, SynthSettings settings, List<Integer> loads) {
        if (sounding == null) {
            live.follow(performance, settings, loads);
        }
    }

    void routeMidi(boolean byChannel) {
        if (sounding != null) {
            sounding.setHeedsChannels(byChannel);
        }
    }

    void silence() {
        live.silence();
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        attached.notes().listen((note, on) -> {});
        if (sounding != null) {
            sounding.close();
        }
        live.close();
    }
}
