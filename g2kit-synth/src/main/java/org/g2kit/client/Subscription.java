package org.g2kit.client;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.g2kit.client.SynthEvent.Lights;
import org.g2kit.client.SynthEvent.Notified;
import org.g2kit.protocol.Report;
import org.g2kit.protocol.Report.Leds;
import org.g2kit.protocol.Report.Meters;
import org.jspecify.annotations.Nullable;

/** A listener's queue and thread. */
public final class Subscription implements AutoCloseable {
    private static final Logger LOG = System.getLogger(Subscription.class.getName());

    private final SynthListener listener;
    private final Consumer<Subscription> onClose;
    private final Map<Object, Runnable> latestLights = new ConcurrentHashMap<>();
    private final AtomicInteger undelivered = new AtomicInteger();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread created = new Thread(task, "g2kit-listener");
        created.setDaemon(true);
        return created;
    });

    Subscription(SynthListener listener, Consumer<Subscription> onClose) {
        this.listener = listener;
        this.onClose = onClose;
    }

    synchronized void offer(SynthEvent event, SynthState state) {
        if (thread.isShutdown()) {
            return;
        }
        Runnable delivery = () -> listener.on(event, state);
        Object kind = kindOfLights(event);
        if (kind == null) {
            deliver(delivery);
        } else if (latestLights.put(kind, delivery) == null) {
            deliver(() -> Objects.requireNonNull(latestLights.remove(kind)).run());
        }
    }

    private void deliver(Runnable delivery) {
        undelivered.incrementAndGet();
        thread.execute(() -> {
            try {
                delivery.run();
            } catch (RuntimeException | Error e) {
                LOG.log(Level.ERROR, "A listener failed.", e);
            } finally {
                undelivered.decrementAndGet();
            }
        });
    }

    private static @Nullable Object kindOfLights(SynthEvent event) {
        if (event instanceof Lights lights) {
            return List.of(lights.slot(), lights.meters());
        } else if (event instanceof Notified notified
                && notified.message().items().size() == 1) {
            Report item = notified.message().items().get(0);
            return item instanceof Leds || item instanceof Meters
                    ? List.of(notified.message().address(), item.getClass())
                    : null;
        }
        return null;
    }

    /** Completes when the listener has heard every event so far. The listener itself must not wait for this. */
    public synchronized CompletableFuture<?> flush() {
        return thread.isShutdown() || undelivered.get() == 0
                ? CompletableFuture.completedFuture(true)
                : CompletableFuture.runAsync(() -> {}, thread);
    }

    /** Events that are already waiting are still delivered. */
    @Override
    public synchronized void close() {
        onClose.accept(this);
        thread.shutdown();
    }
}
