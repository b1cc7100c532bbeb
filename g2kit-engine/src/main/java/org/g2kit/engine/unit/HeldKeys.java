package org.g2kit.engine.unit;

/** The keys that are down. Each query gives -1 if there is none. */
public final class HeldKeys {
    private final int[] velocities = new int[Midi.NOTES];
    private int lowest = -1;
    private int highest = -1;
    private int last = -1;

    public void press(int key, int velocity) {
        velocities[key] = velocity;
        last = key;
        lowest = lowest < 0 ? key : Math.min(lowest, key);
        highest = Math.max(highest, key);
    }

    public void release(int key) {
        velocities[key] = 0;
        lowest = -1;
        highest = -1;
        for (int other = 0; other < velocities.length; other++) {
            if (isDown(other)) {
                lowest = lowest < 0 ? other : lowest;
                highest = other;
            }
        }
        last = last == key ? highest : last;
    }

    public boolean isDown(int key) {
        return velocities[key] > 0;
    }

    public boolean isEmpty() {
        return highest < 0;
    }

    public int velocity(int key) {
        return velocities[key];
    }

    public int lowest() {
        return lowest;
    }

    public int highest() {
        return highest;
    }

    /** The one that a mono patch sounds: the latest, and after its release the highest that is left. */
    public int last() {
        return last;
    }
}
