package org.g2kit.audio.live;

import org.g2kit.engine.Event;

/** Takes what MIDI keyboards play, on their threads. It must not wait. */
@FunctionalInterface
public interface MidiSink {
    /** The channel is from 1 to 16. */
    void receive(int channel, Event event);
}
