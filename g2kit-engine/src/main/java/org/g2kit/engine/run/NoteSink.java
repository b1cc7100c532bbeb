package org.g2kit.engine.run;

/** A step on the way from the keys to the voices. A key that is down may be pressed again, and is then released once. */
interface NoteSink {
    void press(int key, int velocity);

    void release(int key, int velocity);
}
