package org.g2kit.engine.compile;

/** One unit in all voices. */
public interface Stage {
    /** Runs a whole block, whose length is a multiple of four. */
    void run(int frames);

    /** Runs one sample, as a loop of cables needs. */
    void step(int t);
}
