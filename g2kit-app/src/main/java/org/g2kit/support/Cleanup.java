package org.g2kit.support;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Closes things in reverse order when a command ends, or when Ctrl-C or SIGTERM ends it. */
public final class Cleanup implements Closeable {
    private final Deque<Closeable> open = new ArrayDeque<>();
    private volatile boolean signalled;

    /** Set only where this cleans up for the whole process. */
    private volatile @Nullable Consumer<String> processReport;

    /** One that also closes when the process ends, and reports what fails then. */
    public static Cleanup ofProcess(Consumer<String> report) {
        Cleanup cleanup = new Cleanup();
        cleanup.processReport = report;
        Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanup.onSignal(report), "g2kit-cleanup"));
        return cleanup;
    }

    public synchronized <T extends Closeable> T add(T thing) {
        open.push(thing);
        return thing;
    }

    /** For commands that run until they are stopped. */
    public void signalIsSuccess() {
        Consumer<String> report = processReport;
        if (report != null) {
            // A shutdown hook could set the status only by halting, and then Java would not delete the native libraries
            // that were unpacked into the temporary folder.
            Signals.handle(() -> {
                Thread stopper = new Thread(() -> System.exit(closeOnSignal(report) ? 0 : 1), "g2kit-stop");
                stopper.setDaemon(false);
                stopper.start();
            });
        }
    }

    /** Whether the errors that follow are only the result of being stopped. */
    public boolean isSignalled() {
        return signalled;
    }

    /** The shutdown hook. */
    public void onSignal(Consumer<String> report) {
        closeOnSignal(report);
    }

    private boolean closeOnSignal(Consumer<String> report) {
        signalled = true;
        try {
            close();
            return true;
        } catch (IOException | RuntimeException e) {
            report.accept(Problems.sentence(e));
            return false;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        IOException first = null;
        while (!open.isEmpty()) {
            try {
                open.pop().close();
            } catch (IOException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
