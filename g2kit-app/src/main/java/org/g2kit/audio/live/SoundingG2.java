package org.g2kit.audio.live;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.g2kit.device.SynthSettings;
import org.g2kit.engine.Event;
import org.g2kit.model.Controller;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.support.Threads;
import org.g2kit.virtual.Observer;
import org.g2kit.virtual.VirtualG2;

/** Puts an engine behind a virtual G2: patches and notes go to the engine, and lights and controllers come back. */
public final class SoundingG2 implements Observer, MidiSink, AutoCloseable {
    /** A G2 is not told how hard a client's key is struck. */
    public static final int USUAL_VELOCITY = 100;

    private static final int REPORT_MILLIS = 40;

    /** The wheels and pedals, which are no part of what "Receive controllers" turns off. */
    private static final Set<Integer> PLAYED_CONTROLLERS = Set.of(1, 11, 64, 96, 97);

    private record Held(Performance performance, SynthSettings settings) {}

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.named("g2kit-lights"));
    private final VirtualG2 g2;
    private final LivePerformance live;
    private final boolean isForEditor;
    private final PanelLights lights;
    private final ControllerEcho echo;
    private final Consumer<Throwable> failures;
    private volatile Held held;
    private volatile boolean heedsChannels = true;

    /**
     * The editor gives its notes straight to the engine, so for it those that come by USB are passed over. There, a slot
     * that has the focus and lacks the keyboard is played in place of those that have it.
     */
    public SoundingG2(VirtualG2 g2, boolean isForEditor, Consumer<String> warnings, Consumer<Throwable> failures) {
        this.g2 = g2;
        this.isForEditor = isForEditor;
        this.failures = failures;
        live = new LivePerformance(warnings, failures);
        lights = new PanelLights(g2);
        echo = new ControllerEcho(g2);
        held = new Held(g2.performance(), g2.settings());
        Observer.attach(g2, this);
        Future<?> unused =
                thread.scheduleWithFixedDelay(this::report, REPORT_MILLIS, REPORT_MILLIS, TimeUnit.MILLISECONDS);
    }

    public LivePerformance live() {
        return live;
    }

    /** Otherwise MIDI on any channel plays the keyboard. */
    public void setHeedsChannels(boolean heeds) {
        if (heeds != heedsChannels) {
            heedsChannels = heeds;
            live.engine().releaseAll();
        }
    }

    @Override
    public void holds(Performance performance, SynthSettings settings, List<Integer> loads) {
        Performance played = isForEditor ? withKeyboardOnFocus(performance) : performance;
        held = new Held(played, settings);
        live.follow(played, settings, loads);
    }

    /** Layers and splits stay as they are while one of their slots has the focus. */
    private static Performance withKeyboardOnFocus(Performance performance) {
        PerformanceSettings settings = performance.settings();
        return settings.slot(settings.focus()).keyboard()
                ? performance
                : performance.withSettings(settings.withKeyRanges(false)
                        .mapSlots((slot, own) -> own.withPlay(own.enabled(), slot == settings.focus(), own.hold())));
    }

    @Override
    public void plays(int note, boolean pressed) {
        if (!isForEditor) {
            live.engine().play(pressed ? new Event.NoteOn(note, USUAL_VELOCITY) : new Event.NoteOff(note));
        }
    }

    @Override
    public void receive(int channel, Event event) {
        Held now = held;
        if (event instanceof Event.ControlChange change
                && !now.settings.isOn(SynthSettings.Setting.RECEIVE_CONTROLLERS)
                && change.controller() <= Controller.MAX_CC
                && !PLAYED_CONTROLLERS.contains(change.controller())) {
            return;
        }
        boolean isKeyboard = !heedsChannels || channel - 1 == now.settings.get(SynthSettings.Setting.GLOBAL_CHANNEL);
        if (isKeyboard) {
            live.engine().play(event);
        } else {
            live.engine().play(channel, event);
        }
        for (Slot slot : Slot.ALL) {
            SlotSettings own = now.performance.settings().slot(slot);
            if (event instanceof Event.ControlChange change
                    && own.enabled()
                    && (isKeyboard ? own.keyboard() : own.channel() == channel - 1)) {
                echo.add(slot, change);
            }
        }
    }

    private void report() {
        try {
            echo.flush();
            lights.show(held.performance, live.engine());
        } catch (RuntimeException e) {
            failures.accept(e);
            throw e;
        }
    }

    @Override
    public void close() {
        Observer.attach(g2, null);
        live.close();
        if (!thread.isShutdown()) {
            thread.execute(() -> lights.show(g2.performance(), null));
            thread.shutdown();
        }
    }
}
