package org.g2kit.engine.graph;

import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.FS;

import java.util.Arrays;
import org.g2kit.catalog.ModuleType;
import org.g2kit.engine.unit.Periodic;

/** Whole cycles of an oscillator at its default pitch, or of an LFO at a fixed rate. */
public final class WavePlot {
    /** Some waves pass a filter, which has to settle. The number is even, to keep a sub-octave in step. */
    private static final int SETTLING_CYCLES = 12;

    /** An oscillator's edge begins so many samples early. */
    private static final int SOFT_EDGE = 2;

    /** A random wave takes one step in a cycle. */
    private static final int RANDOM_CYCLES = 10;

    /** With this Range and Rate, an LFO's cycle has about as many ticks as an oscillator's has samples. */
    private static final int HIGH_RANGE = 2;

    private static final int LFO_RATE = 100;

    private WavePlot() {}

    public static Plot of(Setting setting) {
        Solo solo = new Solo(setting, "", false);
        boolean isLfo = setting.type().page().equals("LFO");
        if (isLfo) {
            solo.set("Range", HIGH_RANGE);
            solo.set("Rate", LFO_RATE);
        }
        Periodic source = (Periodic) solo.unit();
        source.rewind();
        double period = (isLfo ? FC : FS) / source.frequency();
        // A little more at each end takes in the edge of a wave that steps at phase 0.
        int start = (int) Math.floor(SETTLING_CYCLES * period) - (isLfo ? 0 : SOFT_EDGE);
        int end = (int) Math.ceil((SETTLING_CYCLES + cycles(setting)) * period) + 1;
        double[] wave = Arrays.copyOfRange(isLfo ? solo.ticksOf("Out", end) : solo.samplesOf("Out", end), start, end);
        double bottom = -1;
        double top = 1;
        for (double value : wave) {
            bottom = Math.min(bottom, value);
            top = Math.max(top, value);
        }
        return new Plot(wave, bottom, top);
    }

    private static int cycles(Setting setting) {
        if (setting.is("OscDual")) {
            return 2;
        }
        return waveName(setting).startsWith("Rnd") ? RANDOM_CYCLES : 1;
    }

    private static String waveName(Setting setting) {
        ModuleType type = setting.type();
        boolean isMode = !type.modes().isEmpty();
        int number = isMode ? type.mode("Waveform") : type.param("Waveform");
        return (isMode ? type.modes() : type.params())
                .get(number)
                .scale(setting.params()::get, setting.modes()::get)
                .text((isMode ? setting.modes() : setting.params()).get(number));
    }
}
