package org.g2kit.protocol;

import java.io.IOException;
import org.g2kit.protocol.Report.Failure;

/** Bytes are not a message of the protocol. */
public final class MessageException extends IOException {
    private static final long serialVersionUID = 1;

    private final int code;

    MessageException(int code, String problem) {
        super(problem);
        this.code = code;
    }

    /** The error that a synth answers such a frame with. */
    public Failure failure() {
        return new Failure(code);
    }
}
