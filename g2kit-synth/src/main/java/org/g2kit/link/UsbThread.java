package org.g2kit.link;

import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.g2kit.device.SynthException;
import org.jspecify.annotations.Nullable;

/**
 * The one thread for all transfers and events of a bus, which lives while a device is claimed. On Windows, libusb 1.0.22
 * can end the process if one thread's transfer fails while another waits for events.
 */
final class UsbThread {
    private static final System.Logger LOG = System.getLogger(UsbThread.class.getName());
    private static final long PAUSE_AFTER_ERROR = TimeUnit.MILLISECONDS.toNanos(50);

    private final UsbBus bus;
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private int claimed;
    private boolean running;

    UsbThread(UsbBus bus) {
        this.bus = bus;
    }

    UsbBus bus() {
        return bus;
    }

    /** Runs the task on the thread, without waiting for the next event. */
    synchronized void execute(Runnable task) {
        tasks.add(task);
        if (!running) {
            Thread thread = new Thread(this::run, "g2kit-usb");
            thread.setDaemon(true);
            thread.start();
            running = true;
        } else if (claimed > 0) {
            bus.interruptEvents();
        }
    }

    /** For any other thread. */
    UsbBus.Handle claim(UsbDevice device) throws SynthException {
        CompletableFuture<UsbBus.Handle> result = new CompletableFuture<>();
        execute(() -> {
            try {
                UsbBus.Handle handle = bus.claim(device);
                count(1);
                result.complete(handle);
            } catch (SynthException | RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        });
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof SynthException problem) {
                throw problem;
            }
            throw e;
        }
    }

    /** For this thread. */
    void release(UsbBus.Handle handle) {
        count(-1);
        handle.close();
    }

    private synchronized void count(int change) {
        claimed += change;
    }

    private synchronized @Nullable Runnable next() {
        running = claimed > 0 || !tasks.isEmpty();
        return tasks.isEmpty() && running ? this::handleEvents : tasks.poll();
    }

    private void run() {
        for (Runnable task = next(); task != null; task = next()) {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                // Other links depend on this thread, and so does closing this one.
                LOG.log(Level.DEBUG, "Work on the USB thread failed.", e);
                LockSupport.parkNanos(PAUSE_AFTER_ERROR);
            }
        }
    }

    private void handleEvents() {
        int status = bus.handleEvents();
        if (status != UsbBus.SUCCESS && status != UsbBus.INTERRUPTED) {
            LOG.log(Level.DEBUG, "Waiting for USB events failed with " + UsbProblems.name(status) + ".");
            LockSupport.parkNanos(PAUSE_AFTER_ERROR);
        }
    }
}
