package org.g2kit.engine.modules.delay;

import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Param;

/** A delay line, followed by the low-pass and the high-pass that every echo passes. */
final class EchoLine {
    private final DelayLine line;
    private int age;
    private double lowPass;
    private double f;
    private double low;
    private double p;
    private double q;
    private double echo;

    EchoLine(int longest) {
        line = new DelayLine(longest);
    }

    void set(double samples, Param lowPassDial, Param highPassDial) {
        age = (int) samples;
        double c = 0.14734 + 0.85266 * lowPassDial.value() / 127;
        lowPass = c * c * c;
        double root = highPassDial.value() / 256;
        f = root * root * root;
        // A high-pass that stands still would keep its last value as an offset.
        p = f == 0 ? 0 : p;
    }

    /** What {@link #next} gave last. */
    double echo() {
        return echo;
    }

    double next(double x) {
        line.write(TimeDelay.stored(x, 8));
        low = keep(low + lowPass * (line.at(age) - low));
        double m = low - 3 * p + f * (p - q);
        q = keep(p + f * q);
        p = keep(p + f * m, 8);
        echo = (1 - f - f * f) * m;
        return echo;
    }
}
