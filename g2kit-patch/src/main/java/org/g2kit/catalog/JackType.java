package org.g2kit.catalog;

/**
 * An input or output of a module type.
 *
 * @param dynamic whether it runs at audio rate when its module is uprated
 */
public record JackType(String name, Signal signal, boolean dynamic) {
    /** What a jack carries. */
    public enum Signal {
        AUDIO,
        CONTROL,
        LOGIC
    }
}
