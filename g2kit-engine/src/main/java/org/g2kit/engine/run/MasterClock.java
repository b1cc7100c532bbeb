package org.g2kit.engine.run;

import static org.g2kit.engine.unit.Laws.FS;

/** The one clock of all slots. Positions are worked out from the last change, so that no error adds up. */
final class MasterClock {
    private double tempo;
    private boolean isRunning;
    private long changedAt;
    private double beatsThen;
    private double countThen;

    void set(long frame, double newTempo, boolean runs) {
        beatsThen = beats(frame);
        countThen = count(frame);
        changedAt = frame;
        tempo = newTempo;
        isRunning = runs;
    }

    double tempo() {
        return tempo;
    }

    boolean isRunning() {
        return isRunning;
    }

    /** It stands still while the clock is stopped. */
    double beats(long frame) {
        return beatsThen + (isRunning ? sinceChange(frame) : 0);
    }

    /** The beats that the arpeggiator counts, which go on while the clock is stopped. */
    double count(long frame) {
        return countThen + sinceChange(frame);
    }

    private double sinceChange(long frame) {
        return (frame - changedAt) * tempo / (60.0 * FS);
    }
}
