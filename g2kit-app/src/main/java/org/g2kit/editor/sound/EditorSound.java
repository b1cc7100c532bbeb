package org.g2kit.editor.sound;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.g2kit.audio.live.Player;
import org.g2kit.audio.live.SoundDevices;
import org.g2kit.audio.live.SoundSettings;
import org.g2kit.audio.live.VoiceWatch;
import org.g2kit.device.SynthSettings;
import org.g2kit.editor.api.LevelView;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.SoundIntent;
import org.g2kit.editor.api.SoundView;
import org.g2kit.editor.http.Tabs;
import org.g2kit.editor.synth.AttachedSynth;
import org.g2kit.model.Performance;
import org.g2kit.support.Home;
import org.g2kit.support.Problems;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Decides which engine runs and when it is heard, and shows that to the tabs. Any thread may use it. It makes no sound
 * before the first note that was ever played, nor after the last tab has closed until the next note or tab, unless it is being recorded.
 */
public final class EditorSound implements AutoCloseable {
    private static final int PICTURE_MILLIS = 50;
    private static final int SILENT_DECIBELS = -90;

    /** At the start, Java's compiler and a browser that is opening take the cores for a while. */
    private static final Duration WARM_UP = Duration.ofSeconds(20);

    /** What the editor holds, as its thread last said. */
    private record Held(AttachedSynth attached, Performance performance, SynthSettings settings, List<Integer> loads) {}

    /** One thread shows, and the other saves. */
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(2, Threads.named("g2kit-sound"));

    private final Tabs tabs;
    private final SoundDevices devices;
    private final Player player;
    private final SoundPreferences preferences;
    private final Scopes scopes;
    private final Previews previews;
    private final Recorder recorder;
    private final VoiceWatch voices = new VoiceWatch(WARM_UP);
    private final Object waking = new Object();
    private final Object showing = new Object();
    private final AtomicInteger silencings = new AtomicInteger();
    private volatile @Nullable Held held;
    private volatile @Nullable RunningEngine running;
    private boolean isWoken;
    private boolean hadTabs;
    private boolean isClosed;
    private @Nullable SoundView shown;
    private @Nullable LevelView shownLevel;

    public EditorSound(Home home, SoundDevices devices, Duration poll, Tabs tabs) {
        this.tabs = tabs;
        this.devices = devices;
        player = new Player(devices, poll, this::fail);
        player.setEngineHeard(false);
        preferences = new SoundPreferences(home, player, tabs::notice);
        scopes = new Scopes(tabs);
        previews = new Previews(player, tabs::notice);
        recorder = new Recorder(home, player, tabs::notice);
        recorder.findUnsaved();
        show();
        Future<?> unused =
                threads.scheduleAtFixedRate(this::tick, PICTURE_MILLIS, PICTURE_MILLIS, TimeUnit.MILLISECONDS);
        unused = threads.scheduleWithFixedDelay(preferences::save, 1, 1, TimeUnit.SECONDS);
    }

    /** For the editor's thread, after each job. Only the user's own virtual G2 sounds without being asked. */
    public synchronized void follow(
            AttachedSynth attached, Performance performance, SynthSettings settings, List<Integer> loads) {
        Held before = held;
        held = new Held(attached, performance, settings, loads);
        if (before == null || !before.attached.equals(attached)) {
            stopEngine();
            switchEngine(attached.role() == AttachedSynth.Role.VIRTUAL);
        } else if (running != null) {
            running.follow(performance, settings, loads);
        }
    }

    /** The user's own wish, which is heard without waiting for a first note. */
    public void switchOnRequest(boolean on) {
        switchEngine(on);
        wake();
    }

    private synchronized void switchEngine(boolean on) {
        Held now = held;
        if (!on) {
            stopEngine();
        } else if (running == null && now != null && !isClosed) {
            RunningEngine started = new RunningEngine(now.attached, player, this::wake, tabs::notice, this::fail);
            started.routeMidi(preferences.get().midiByChannel());
            started.follow(now.performance, now.settings, now.loads);
            running = started;
        }
        show();
    }

    private synchronized void stopEngine() {
        RunningEngine old = running;
        if (old != null) {
            running = null;
            recorder.interrupt("The virtual G2 no longer sounds.");
            Future<?> unused = player.stopEngine();
            old.close();
        }
    }

    private void fail(Throwable problem) {
        tabs.notice("The sound has stopped, and can be started again in the Sound pane. " + Problems.sentence(problem));
        switchEngine(false);
    }

    /** It is on the way of every note, so it takes no lock that anything slow holds. */
    private void wake() {
        if (mode() == SoundView.EngineMode.LIVE) {
            synchronized (waking) {
                isWoken = true;
                player.setEngineHeard(true);
            }
            if (!preferences.get().hasPlayed()) {
                Future<?> unused = preferences.change(SoundSettings::played);
            }
        }
    }

    public SoundView.EngineMode mode() {
        RunningEngine now = running;
        return now == null ? SoundView.EngineMode.OFF : now.mode();
    }

    public CompletableFuture<?> change(UnaryOperator<SoundSettings> change) {
        CompletableFuture<?> applied = preferences.change(change);
        RunningEngine now = running;
        if (now != null) {
            now.routeMidi(preferences.get().midiByChannel());
        }
        return applied.thenRun(this::show);
    }

    public void allNotesOff() {
        Held now = held;
        RunningEngine engine = running;
        if (now != null) {
            now.attached.notes().releaseAll();
        }
        if (engine != null) {
            engine.silence();
        }
        previews.stop();
        silencings.incrementAndGet();
        show();
    }

    /** It may wait for the devices. */
    public SoundView.SoundCards cards() {
        return new SoundView.SoundCards(devices.outputs(), devices.inputs());
    }

    public void watch(Object tab, List<SoundIntent.Watch> watches) {
        scopes.watch(tab, watches);
    }

    public Previews previews() {
        return previews;
    }

    public Recorder recorder() {
        return recorder;
    }

    /** It must not throw, since a scheduled task that does is never run again. */
    private void tick() {
        try {
            RunningEngine now = running;
            boolean hasTabs = !tabs.isEmpty() || recorder.isRecording();
            synchronized (waking) {
                isWoken &= hasTabs || !hadTabs;
                hadTabs = hasTabs;
                player.setEngineHeard(mode() == SoundView.EngineMode.LIVE
                        && (isWoken || (hasTabs && preferences.get().hasPlayed())));
            }
            show();
            showLevel();
            Held holding = held;
            if (holding != null) {
                scopes.show(now == null ? null : now.engine(), holding.performance);
            }
            if (now != null) {
                voices.look(now.engine(), System.nanoTime()).ifPresent(tabs::notice);
            }
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    /** Shows what has changed, ahead of the reply to the intent that changed it. */
    public void show() {
        synchronized (showing) {
            RunningEngine now = running;
            Held holding = held;
            SoundView view = SoundViews.of(
                    mode(),
                    preferences.get(),
                    holding != null && holding.attached.role() == AttachedSynth.Role.VIRTUAL,
                    player.status(),
                    now == null ? List.of() : VoiceWatch.shortages(now.engine()),
                    previews.row(),
                    recorder,
                    silencings.get());
            if (!view.equals(shown)) {
                shown = view;
                tabs.show(Part.SOUND, view);
            }
        }
    }

    private void showLevel() {
        Player.Meter meter = player.takeMeter();
        Player.Status status = player.status();
        LevelView level = new LevelView(
                (int) Math.max(SILENT_DECIBELS, Math.rint(20 * Math.log10(meter.peak()))),
                (int) Math.rint(-20 * Math.log10(1 - meter.reduction())),
                (int) Math.rint(100 * status.load()),
                status.dropOuts(),
                (int) recorder.seconds().orElse(0));
        if (!level.equals(shownLevel)) {
            shownLevel = level;
            tabs.show(Part.LEVEL, level);
        }
    }

    @Override
    public void close() {
        threads.shutdown();
        recorder.close();
        player.close();
        synchronized (this) {
            isClosed = true;
            stopEngine();
        }
        preferences.save();
    }
}
