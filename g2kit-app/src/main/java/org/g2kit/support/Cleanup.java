package org.g2kit.support;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Closes things in reverse order when a command ends, or when Ctrl-C or SIGTERM ends it. */
public final class Cleanup implements Closeable {
    private final Deque<Closeable> open = new ArrayDeque<>();
    private volatile boolean signalled;
    private volatile boolean signalIsSuccess;

    public synchronized <T extends Closeable> T add(T thing) {
        open.push(thing);
        return thing;
    }

    /** For commands that run until they are stopped. */
    public void signalIsSuccess() {
        signalIsSuccess = true;
    }

    /** Whether the errors that follow are only the result of being stopped. */
    public boolean isSignalled() {
        return signalled;
    }

    /** The shutdown hook. */
    public void onSignal(Consumer<String> report) {
        signalled = true;
        boolean failed = false;
        try {
            close();
        } catch (IOException e) {
            failed = true;
            report.accept(Problems.sentence(e));
        }
        if (signalIsSuccess) {
            Runtime.getRuntime().halt(failed ? 1 : 0);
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
