package org.g2kit.engine.modules.delay;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** A delay with a Range, and a dial of 127 equal steps within it. */
abstract class TimeDelay extends Unit {
    private static final int[] SEVEN_RANGES = {4, 19, 76, 378, 756, 1512, 2041};
    private static final int[] FOUR_RANGES = {378, 756, 1512, 2041};
    private static final int[] THREE_RANGES = {378, 756, 1021};

    /** The note values for Clk, in 48ths of a beat. */
    private static final double[] CLOCKED = {
        2, 3, 4, 4.5, 6, 8, 9, 12, 12, 16, 16, 18, 18, 24, 24, 32, 32, 36, 36, 48, 48, 64, 64, 72, 72, 96, 96, 128, 144,
        192, 288, 384
    };

    final Input in = input("In");

    /** The samples for each step of the dial. */
    final int stepSize;

    final int longest;
    private final Param clocked = paramOr("TimeClk", 0);

    TimeDelay(Instance module) {
        super(module);
        int[] ranges = is("DlyStereo") ? THREE_RANGES : is("DelayA") || is("DelayB") ? FOUR_RANGES : SEVEN_RANGES;
        stepSize = ranges[mode("Range")];
        longest = 127 * stepSize;
    }

    /** The memory has 16 bits, so a line with twice the range has half the resolution. */
    static double stored(double x, int limit) {
        double steps = 32_768.0 / limit;
        return Math.floor(clip(x, -limit, limit - 1 / steps) * steps) / steps;
    }

    /** In samples. A note value is halved until it fits. */
    final double timeOf(Param dial) {
        if (!clocked.isOn()) {
            return dial.value() * stepSize;
        }
        double samples = CLOCKED[dial.option() / 4] / 48 * 60 / slot.tempo() * FS;
        while (samples > longest) {
            samples /= 2;
        }
        return Math.rint(samples);
    }
}
