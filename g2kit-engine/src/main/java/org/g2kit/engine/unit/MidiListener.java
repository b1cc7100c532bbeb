package org.g2kit.engine.unit;

/** A module that works on messages, outside the signal program. Only its first voice hears them. */
public interface MidiListener {
    /** The Channel option that it listens to. */
    int channel();

    void receive(int message);
}
