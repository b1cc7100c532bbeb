package org.g2kit.link;

import java.util.List;
import java.util.function.Consumer;
import org.g2kit.device.SynthException;

/**
 * The little of libusb that we use, so that its faults can be staged in tests. Any thread may list and interrupt; all
 * else is for the {@link UsbThread}.
 */
interface UsbBus {
    int SUCCESS = 0;
    int IO = -1;
    int ACCESS = -3;
    int NO_DEVICE = -4;
    int NOT_FOUND = -5;
    int BUSY = -6;
    int TIMEOUT = -7;
    int OVERFLOW = -8;
    int PIPE = -9;
    int INTERRUPTED = -10;
    int NOT_SUPPORTED = -12;

    long NO_TIMEOUT = 0;

    /** A libusb status, and the bytes moved whatever it says. A cancelled transfer is {@link #INTERRUPTED}. */
    record Result(int status, int count) {}

    /** A libusb status, and the devices if it is {@link #SUCCESS}. */
    record Listing(int status, List<UsbDevice> devices) {}

    /** A claimed device, with at most one transfer pending on each endpoint. */
    interface Handle {
        /** Starts to send or to fill the array. If that succeeds, {@link #handleEvents} later gives the result. */
        int submit(int endpoint, byte[] data, long timeoutMillis, Consumer<Result> done);

        /** The transfer still has a result. On macOS this clears the endpoint's halt, and so does a time-out. */
        void cancel(int endpoint);

        int clearHalt(int endpoint);

        /** libusb crashes if a transfer is pending. */
        void close();
    }

    /** False where the system has no USB at all, as in a container. */
    boolean exists();

    Listing list() throws SynthException;

    Handle claim(UsbDevice device) throws SynthException;

    /** Waits until a transfer ends or it is interrupted, passes on the results, and returns a libusb status. */
    int handleEvents();

    /** Makes the present call of {@link #handleEvents} return, or else the next. */
    void interruptEvents();
}
