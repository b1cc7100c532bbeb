package org.g2kit.engine.run;

import org.g2kit.engine.Engine;

/**
 * The span that a MIDI controller has just moved a value through. The moves are written into the patch later, and a version
 * of the patch that lags behind must not pull the value back.
 */
final class ControllerTrail {
    private static final int FRAMES_KEPT = Engine.RATE / 4;

    private int lowest;
    private int highest;
    private long end = -1;

    void add(int from, int to, long frame) {
        boolean goesOn = frame < end;
        lowest = Math.min(to, goesOn ? lowest : from);
        highest = Math.max(to, goesOn ? highest : from);
        end = frame + FRAMES_KEPT;
    }

    void clear() {
        end = -1;
    }

    /** Returns the value that is to play, now that the patch has been given one. */
    int choose(int playing, int given, long frame) {
        if (frame < end && given != playing && given >= lowest && given <= highest) {
            return playing;
        }
        clear();
        return given;
    }
}
