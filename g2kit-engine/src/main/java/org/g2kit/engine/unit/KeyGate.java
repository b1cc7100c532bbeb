package org.g2kit.engine.unit;

/** A gate that shows every new note as a rising edge, however short the note or the gap before it. */
public final class KeyGate {
    private boolean isStruck;
    private boolean isHigh;

    public void strike() {
        isStruck = true;
    }

    /** The gate for the next tick. */
    public boolean next(boolean held) {
        if (isStruck) {
            isHigh = !isHigh;
            isStruck = !isHigh;
        } else {
            isHigh = held;
        }
        return isHigh;
    }

    /** Whether the next ticks will change nothing. */
    public boolean rests(boolean held) {
        return !isStruck && isHigh == held;
    }

    public boolean isHigh() {
        return isHigh;
    }
}
