package org.g2kit.cli;

import java.util.function.Supplier;
import org.g2kit.support.BadInput;
import org.jspecify.annotations.Nullable;

/** The command line is wrong, which gives exit status 2. */
final class UsageException extends BadInput {
    private static final long serialVersionUID = 1;

    UsageException(@Nullable String message) {
        super(message);
    }

    /** Runs something that parses an argument. */
    static <T> T parsing(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage());
        }
    }
}
