package org.g2kit.protocol;

import java.util.List;
import org.g2kit.model.Kind;
import org.g2kit.model.Slot;

/** Whom a message is for or from, in the order of their numbers on the wire. */
public enum Address {
    A,
    B,
    C,
    D,
    /** The instrument and its performance. */
    SYSTEM;

    public static final List<Address> ALL = List.of(values());

    public static Address of(Slot slot) {
        return ALL.get(slot.ordinal());
    }

    /** Throws {@link IndexOutOfBoundsException} for {@link #SYSTEM}. */
    public Slot slot() {
        return Slot.ALL.get(ordinal());
    }

    /** What it loads from memory and stores there. */
    public Kind kind() {
        return this == SYSTEM ? Kind.PERFORMANCE : Kind.PATCH;
    }
}
