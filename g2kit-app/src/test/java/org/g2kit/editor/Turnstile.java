package org.g2kit.editor;

import java.util.concurrent.Semaphore;
import org.g2kit.protocol.MessageException;
import org.g2kit.protocol.Request;
import org.g2kit.protocol.RequestMessage;

/** Holds each request of one kind on its way to the synth, until the test lets it through. */
public final class Turnstile implements AutoCloseable {
    private final Class<? extends Request> kind;
    private final Semaphore arrivals = new Semaphore(0);
    private final Semaphore passes = new Semaphore(0);

    Turnstile(Class<? extends Request> kind) {
        this.kind = kind;
    }

    void hold(byte[] frame) {
        try {
            if (kind.isInstance(RequestMessage.fromFrame(frame).items().get(0))) {
                arrivals.release();
                passes.acquireUninterruptibly();
            }
        } catch (MessageException e) {
            throw new AssertionError(e);
        }
    }

    public void awaitArrival() {
        try {
            arrivals.acquire();
        } catch (InterruptedException e) {
            throw new AssertionError("No " + kind.getSimpleName() + " came.", e);
        }
    }

    public void passOne() {
        passes.release();
    }

    /** How many came that were not waited for. */
    int furtherArrivals() {
        return arrivals.availablePermits();
    }

    /** Lets all through from now on. */
    @Override
    public void close() {
        passes.release(100_000);
    }
}
