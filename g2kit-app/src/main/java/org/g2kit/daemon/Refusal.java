package org.g2kit.daemon;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.g2kit.device.SynthException;
import org.g2kit.device.SynthException.Reason;
import org.g2kit.format.FormatException;
import org.g2kit.format.bits.LayoutException;
import org.g2kit.support.Problems;

/** A command failed, with one of the contract's codes. */
final class Refusal extends RuntimeException {
    static final int UNSPECIFIED = -1;
    static final int NO_G2 = -2;
    static final int CANNOT_CONNECT = -3;
    static final int CANNOT_CLAIM = -5;
    static final int NO_RESPONSE = -7;
    static final int CANNOT_PARSE = -9;
    static final int INVALID = -10;
    static final int CANNOT_OPEN = -11;
    static final int CANNOT_WRITE = -12;
    static final int TOO_LARGE = -15;
    static final int NOT_ATTACHED = -16;
    static final int REFUSED = -17;

    private static final long serialVersionUID = 1;

    final int code;

    /** Whether the shell gives exit status 1 for it rather than the code. */
    final boolean usage;

    Refusal(int code, String text, boolean usage) {
        super(text);
        this.code = code;
        this.usage = usage;
    }

    static Refusal invalid(String text) {
        return new Refusal(INVALID, text, false);
    }

    static Refusal usage(String text) {
        return new Refusal(INVALID, text, true);
    }

    static Refusal of(Exception problem) {
        if (problem instanceof Refusal refusal) {
            return refusal;
        }
        int code = problem instanceof SynthException synth
                ? code(synth.reason())
                : problem instanceof FormatException || problem instanceof LayoutException
                        ? CANNOT_PARSE
                        : problem instanceof IllegalArgumentException && !Problems.isBug(problem)
                                ? INVALID
                                : problem instanceof IOException ? CANNOT_OPEN : UNSPECIFIED;
        return new Refusal(
                code,
                problem instanceof LayoutException
                        ? "The data cannot be read: " + problem.getMessage() + "."
                        : Problems.sentence(problem),
                false);
    }

    private static int code(Reason reason) {
        return switch (reason) {
            case NOT_FOUND -> NO_G2;
            case NO_PERMISSION, WRONG_DRIVER, UNSUPPORTED, DISCONNECTED -> CANNOT_CONNECT;
            case BUSY -> CANNOT_CLAIM;
            case TIMEOUT -> NO_RESPONSE;
            case UNREADABLE -> CANNOT_PARSE;
            case REFUSED, DROPPED -> REFUSED;
            case TOO_LARGE -> TOO_LARGE;
            case MEMORY_PROTECTED, MEMORY_FULL, EMPTY_LOCATION, DAMAGED_LOCATION -> UNSPECIFIED;
        };
    }

    /** Runs work that writes files. */
    static <T> T writing(Path path, Problems.FileWork<T> work) throws IOException {
        try {
            return Problems.with(path, work);
        } catch (FileSystemException | FormatException e) {
            throw new Refusal(CANNOT_WRITE, Problems.sentence(e), false);
        }
    }

    String text() {
        return String.valueOf(getMessage());
    }
}
