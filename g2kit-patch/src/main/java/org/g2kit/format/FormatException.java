package org.g2kit.format;

import java.io.IOException;

/** Data is not a patch or performance that can be read. The message is a sentence for the user, without a path. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    public FormatException(String message) {
        super(message);
    }
}
