package org.g2kit.model;

import java.util.List;

/** The four patches that a G2 plays at once. */
public enum Slot {
    A,
    B,
    C,
    D;

    public static final List<Slot> ALL = List.of(values());
}
