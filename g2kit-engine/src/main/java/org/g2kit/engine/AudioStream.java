package org.g2kit.engine;

/** Sound without an end, which is worked out as it is read. */
public interface AudioStream {
    int channels();

    /** Frames a second. */
    int rate();

    /** Puts the next frames at the start of an array for each channel. */
    void read(float[][] channels, int frames);
}
