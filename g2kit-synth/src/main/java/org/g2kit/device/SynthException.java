package org.g2kit.device;

import java.io.IOException;

/** Something went wrong with a synth. The message is a sentence for the user, with what to do. */
public final class SynthException extends IOException {
    private static final long serialVersionUID = 1;

    /** What happened. */
    public enum Reason {
        NOT_FOUND,
        NO_PERMISSION,
        /** Another program has it. */
        BUSY,
        /** Windows has bound a driver that libusb cannot use. */
        WRONG_DRIVER,
        /** It is no G2 that we know how to talk to, or USB itself is not available. */
        UNSUPPORTED,
        DISCONNECTED,
        /** No answer came. The request may still have been carried out. */
        TIMEOUT,
        /** The synth answered with an error. */
        REFUSED,
        /** An edit was not carried out, because the patch that it was meant for is gone or in doubt. */
        DROPPED,
        TOO_LARGE,
        MEMORY_PROTECTED,
        MEMORY_FULL,
        EMPTY_LOCATION,
        DAMAGED_LOCATION,
        /** A reply came, but was damaged or not understood. The request may still have been carried out. */
        UNREADABLE
    }

    private final Reason reason;

    public SynthException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    public static SynthException disconnected() {
        return new SynthException(
                Reason.DISCONNECTED, "The connection to the G2 is lost. Check its cable and its power.");
    }
}
