package org.g2kit.engine.unit;

/** A unit that runs in cycles, which lets whole ones be cut out of its signal. */
public interface Periodic {
    /** Sets the phase to 0. */
    void rewind();

    /** In hertz, from the dials alone. */
    double frequency();
}
