package org.g2kit.edit;

/** A change that the G2 cannot take. Nothing was changed; the message is a sentence for the user. */
public final class EditException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public EditException(String message) {
        super(message);
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new EditException(message);
        }
    }

    static void requireRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new EditException(what + " goes from " + min + " to " + max + ", not " + value + ".");
        }
    }
}
