package org.g2kit.link;

import java.util.List;
import org.g2kit.device.SynthException;

/** The little of libusb that we use, so that its faults can be staged in tests. */
interface UsbBus {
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

    /** A libusb status, and the bytes moved whatever it says. */
    record Result(int status, int count) {}

    /** A claimed device. */
    interface Handle {
        Result transfer(int endpoint, byte[] data, int offset, long timeoutMillis);

        int clearHalt(int endpoint);

        void close();
    }

    List<UsbDevice> devices() throws SynthException;

    Handle claim(UsbDevice device) throws SynthException;
}
