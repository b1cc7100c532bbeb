package org.g2kit.engine.run;

import static org.g2kit.engine.dsp.Maths.keep;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.compile.BuiltModule;
import org.g2kit.engine.unit.Output;

/** A level meter of a module, with the entries that a G2 reports. */
final class LevelMeter {
    /** The samples between two reports, which make 40 ms. */
    static final int INTERVAL = 3840;

    private static final int REPORTS_A_SECOND = FS / INTERVAL;
    private static final int HIGH = 11;
    private static final int CLIPPED = 12;

    private final BuiltModule module;
    private final int number;
    private double recentPeak;
    private double peak;
    private int level;
    private int highReportsLeft;
    private int clippedReportsLeft;

    LevelMeter(BuiltModule module, int number) {
        this.module = module;
        this.number = number;
    }

    boolean isOn(BuiltModule other) {
        return module.equals(other);
    }

    void measure(int voice, int frames) {
        recentPeak = Math.max(recentPeak, module.mainUnit(voice).peak(number, frames));
    }

    void report() {
        peak = Math.max(recentPeak, keep(peak * 15 / 16));
        recentPeak = 0;
        // The instrument's gains are one step short of 1, so a full-scale signal reads as just below it.
        int octave = Math.getExponent(peak * (1 - 0x1p-22));
        level = peak >= Output.MAX ? CLIPPED : octave >= 0 ? 9 + 2 * octave : Math.max(0, 8 + octave);
        highReportsLeft = level == HIGH ? REPORTS_A_SECOND : Math.max(0, highReportsLeft - 1);
        clippedReportsLeft = level == CLIPPED ? REPORTS_A_SECOND : Math.max(0, clippedReportsLeft - 1);
    }

    int entry() {
        return level | (highReportsLeft > 0 ? 0x20 : 0) | (clippedReportsLeft > 0 ? 0x40 : 0);
    }
}
