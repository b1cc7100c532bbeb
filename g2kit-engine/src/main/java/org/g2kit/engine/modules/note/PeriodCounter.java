package org.g2kit.engine.modules.note;

import static org.g2kit.engine.dsp.Maths.log2;
import static org.g2kit.engine.unit.Laws.E4;

import org.g2kit.engine.dsp.Edge;

/** The pitch of a signal, from the passes between its last two rising edges. */
final class PeriodCounter {
    private final Edge edge = new Edge();
    private final int passRate;
    private long passes = -1;
    private double pitch;

    PeriodCounter(int passRate) {
        this.passRate = passRate;
    }

    /** It is 0 at E4, and until there have been two edges. */
    double next(boolean isHigh) {
        passes += passes < 0 ? 0 : 1;
        if (edge.rises(isHigh)) {
            pitch = passes > 0 ? 12 * log2(passRate / E4 / passes) / 64 : pitch;
            passes = 0;
        }
        return pitch;
    }
}
