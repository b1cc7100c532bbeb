package org.g2kit.device;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.g2kit.model.Bytes;

/**
 * How a synth introduces itself.
 *
 * @param data the reply to init, whole
 */
public record SynthInfo(Bytes data) {
    /** The only protocol version that Clavia's editor talks to. */
    public static final int PROTOCOL = 0x12;

    public static final int SIZE = 64;
    private static final Map<Integer, String> MODELS = Map.of(0, "G2", 1, "G2X", 3, "G2 Engine");

    public SynthInfo {
        if (data.size() < 10) {
            throw new IllegalArgumentException("The reply to init is too short.");
        }
    }

    /** {@code G2}, {@code G2X} or {@code G2 Engine}; empty for anything else. */
    public Optional<String> model() {
        return Optional.ofNullable(MODELS.get(data.get(2)));
    }

    public boolean awaitsUpdate() {
        return data.get(3) != 0;
    }

    /** Such as {@code 1.62}. */
    public String osVersion() {
        return BigDecimal.valueOf(data.get(6) << 8 | data.get(7), 2).toPlainString();
    }

    public int protocol() {
        return data.get(8) << 8 | data.get(9);
    }
}
