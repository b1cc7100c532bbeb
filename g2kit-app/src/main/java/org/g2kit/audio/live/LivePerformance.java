package org.g2kit.audio.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.g2kit.catalog.ParamType;
import org.g2kit.device.SynthSettings;
import org.g2kit.engine.Engine;
import org.g2kit.engine.LiveEngine;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.support.Threads;
import org.jspecify.annotations.Nullable;

/** An engine that follows a performance as it is edited. Each version is compiled on a thread of its own. */
public final class LivePerformance implements AutoCloseable {
    /** The loads have a number for each slot, which changes when a patch is loaded into it. */
    private record Version(Performance performance, double tuning, List<Integer> loads) {}

    private final LiveEngine engine = new LiveEngine(Engine.of(Performance.empty("")));
    private final Thread thread = Threads.named("g2kit-compile").newThread(this::run);
    private final Deque<Version> waiting = new ArrayDeque<>();
    private final Consumer<String> warnings;
    private final Consumer<Throwable> failures;
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();
    private @Nullable Version latest;
    private boolean restartsAll = true;

    /** The warnings are about what does not play as written. After a failure, the engine follows no more changes. */
    public LivePerformance(Consumer<String> warnings, Consumer<Throwable> failures) {
        this.warnings = warnings;
        this.failures = failures;
        thread.start();
        ModuleRehearsal.beginOnce();
    }

    public LiveEngine engine() {
        return engine;
    }

    /** Ends once the engine plays its first version. A note before that has nothing to sound on. */
    public CompletableFuture<?> started() {
        return started;
    }

    /** It does not wait. Of the versions that pile up only the last is played, unless one has a button down. */
    public synchronized void follow(Performance performance, SynthSettings settings, List<Integer> loads) {
        Version next = new Version(
                performance,
                settings.get(SynthSettings.Setting.TUNE_SEMITONES)
                        + settings.get(SynthSettings.Setting.TUNE_CENTS) / 100.0,
                loads);
        if (!next.equals(latest)) {
            if (waiting.size() > 1 || (waiting.size() == 1 && !releasesButton(waiting.getLast(), next))) {
                waiting.removeLast();
            }
            latest = next;
            waiting.add(next);
            notifyAll();
        }
    }

    private static boolean releasesButton(Version before, Version after) {
        return Slot.ALL.stream().anyMatch(slot -> {
            Patch old = before.performance.patch(slot);
            Patch now = after.performance.patch(slot);
            Variation variation = old.description().variation();
            return !old.equals(now)
                    && old.params()
                            .filter(param -> old.value(param, variation) != 0
                                    && now.has(param)
                                    && now.value(param, variation) == 0)
                            .anyMatch(param -> old.paramType(param)
                                    .filter(type -> type.control() == ParamType.Control.MOMENTARY)
                                    .isPresent());
        });
    }

    /** Lets go of all keys and pedals, and starts every patch afresh, which also ends long releases and echoes. */
    public synchronized void silence() {
        engine.releaseAll();
        restartsAll = true;
        if (latest != null && waiting.isEmpty()) {
            waiting.add(latest);
            notifyAll();
        }
    }

    private void run() {
        try {
            Version playing = null;
            while (true) {
                while (engine.isChangeWaiting()) {
                    Thread.sleep(1);
                }
                if (playing != null) {
                    started.complete(true);
                }
                Version next;
                Set<Slot> restarted = EnumSet.allOf(Slot.class);
                synchronized (this) {
                    while (waiting.isEmpty()) {
                        wait();
                    }
                    next = waiting.remove();
                    if (playing != null && !restartsAll) {
                        restarted = loaded(playing, next);
                    }
                    restartsAll = false;
                }
                engine.change(next.performance, restarted, next.tuning, warnings);
                playing = next;
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            failures.accept(e);
        }
    }

    /** A patch is also uploaded to change its notes, which is no reason to interrupt it. */
    private static Set<Slot> loaded(Version before, Version after) {
        Set<Slot> slots = EnumSet.allOf(Slot.class);
        slots.removeIf(slot -> before.loads.get(slot.ordinal()).equals(after.loads.get(slot.ordinal()))
                || Area.PATCHABLE.stream()
                        .allMatch(area -> before.performance
                                .patch(slot)
                                .area(area)
                                .equals(after.performance.patch(slot).area(area))));
        return slots;
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
