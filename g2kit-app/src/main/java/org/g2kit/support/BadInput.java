package org.g2kit.support;

import java.util.Base64;
import java.util.function.Supplier;
import org.g2kit.model.Bytes;
import org.jspecify.annotations.Nullable;

/** Something that the user gave cannot be used. Unlike that of its superclass, the message is a sentence for the user. */
public class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInput(@Nullable String message) {
        super(message);
    }

    /** Runs a parser or constructor of ours, whose refusals are such sentences. */
    public static <T> T checking(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw new BadInput(e.getMessage());
        }
    }

    public static byte[] base64(String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw new BadInput("The data is not base64.");
        }
    }

    public static byte[] hex(String text) {
        return checking(() -> Bytes.fromHex(text)).toArray();
    }
}
