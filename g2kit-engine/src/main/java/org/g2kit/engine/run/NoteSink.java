package org.g2kit.engine.run;

/** A step on the way from the keys to the voices. A key is never pressed twice without being released. */
interface NoteSink {
    void press(int key, int velocity);

    void release(int key, int velocity);
}
