package org.g2kit.engine.compile;

/** A piece of a program, in all voices. It is a class, because a call through an interface is slower. */
abstract class Stage {
    /** Runs a whole block, whose length is a multiple of four, in the first so many voices. */
    abstract void run(int frames, int voiceCount);

    /** Tells it how long the last block was, which another program has run. */
    void resume(int lastFrames) {}

    /** To be called before the steps of a block. */
    void startBlock(int frames, int voiceCount) {}

    /** Runs one sample of some voices, as a loop of cables needs. */
    abstract void step(int t, int firstVoice, int endVoice);
}
