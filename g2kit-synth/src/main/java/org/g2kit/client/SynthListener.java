package org.g2kit.client;

/** Hears of a synth's events in order, on a thread of its own, so it may take its time or wait for the synth. */
@FunctionalInterface
public interface SynthListener {
    /** The state is the one just after the event. */
    void on(SynthEvent event, SynthState state);
}
