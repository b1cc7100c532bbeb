package org.g2kit.audio.live;

import org.g2kit.engine.LiveEngine;
import org.jspecify.annotations.Nullable;

/** Watches how much of the time goes into making sound, and has the engine give up voices before that runs out. */
final class LoadGovernor {
    private static final double WINDOW_SECONDS = 0.1;
    private static final double TOO_HIGH = 0.75;
    private static final double AIM = 0.55;
    private static final double SAFE = 0.6;

    /** Voices come back after so many calm windows. */
    private static final int PATIENCE = 5;

    private double worked;
    private double played;
    private double lastLoad;
    private int calmWindows;
    private volatile double shownLoad;
    private volatile boolean isHopeless;

    /** For the audio thread, after each piece of work. Both are in seconds. */
    void count(double work, double sound, @Nullable LiveEngine engine) {
        worked += work;
        played += sound;
        if (played < WINDOW_SECONDS) {
            return;
        }
        double load = worked / played;
        // One slow window may be a pause of the whole computer, which fewer voices would not help.
        double lasting = Math.min(load, lastLoad);
        shownLoad = 0.7 * shownLoad + 0.3 * load;
        lastLoad = load;
        worked = 0;
        played = 0;
        if (engine == null) {
            isHopeless = false;
        } else if (lasting > TOO_HIGH) {
            isHopeless = !engine.giveUpVoices(Math.min(0.5, 1 - AIM / lasting)) && lasting > 0.9;
            lastLoad = isHopeless ? load : 0;
            calmWindows = 0;
        } else {
            isHopeless = false;
            calmWindows = load * (1 + 1.0 / Math.max(1, engine.playingVoices())) < SAFE ? calmWindows + 1 : 0;
            if (calmWindows >= PATIENCE) {
                engine.takeBackVoice();
            }
        }
    }

    /** The share of one core. */
    double load() {
        return shownLoad;
    }

    /** Whether the computer is too slow even for one voice in each slot. */
    boolean isHopeless() {
        return isHopeless;
    }
}
