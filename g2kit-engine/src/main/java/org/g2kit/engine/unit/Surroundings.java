package org.g2kit.engine.unit;

/** The slot that a module plays in. */
public interface Surroundings {
    /** Channels are counted from 0 to 3. */
    enum Channels {
        /** The input jacks for a reader, and the output jacks for a writer. */
        JACKS,
        FX,
        BUS
    }

    /** The block's samples, which every Out module adds to. */
    double[] destination(Channels channels, int number);

    /** The block's samples, not yet held to any limit. */
    double[] source(Channels channels, int number);

    /** The master clock's tempo in beats a minute. When it changes, every module is updated. */
    double tempo();

    boolean isClockRunning();

    /** The master clock's position, which stands still while the clock is stopped. */
    double beats(int t);

    /** For a receiver's Channel option. */
    MidiState midi(int channel);

    /** Sends a message at this sample, for a sender's Channel option. */
    void send(int t, int channel, int message);

    /** Whether a sender's Channel option names this slot. */
    boolean isOwn(int channel);

    /** The keys that reach the voices. */
    HeldKeys keys();

    /** Octave shift, bend and vibrato, in semitones. */
    double pitchOffset(int t);

    /** How often the variation has changed. */
    int variationChanges();
}
