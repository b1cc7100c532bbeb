package org.g2kit.engine.modules.filter;

import static org.g2kit.engine.dsp.Maths.clip;
import static org.g2kit.engine.unit.Laws.FC;
import static org.g2kit.engine.unit.Laws.FS;

import java.util.Arrays;
import org.g2kit.engine.dsp.Biquad;
import org.g2kit.engine.dsp.Chebyshev;
import org.g2kit.engine.dsp.Follower;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;
import org.g2kit.engine.unit.Unit;

/** Sixteen bands at the control rate. The level of each band of Ctrl sets that of a band of In. */
final class Vocoder extends Unit {
    /** Each band's edges in hertz, and its follower's rise and fall in milliseconds. The first is a low-pass. */
    private static final double[][] BANDS = {
        {0, 192, 2.50, 20.0},
        {208, 321, 1.475, 13.7},
        {329, 456, 1.104, 11.36},
        {465, 602, 0.903, 9.90},
        {612, 771, 0.779, 8.93},
        {782.5, 966, 0.682, 8.06},
        {979, 1191, 0.603, 7.35},
        {1206.5, 1453, 0.536, 6.67},
        {1471, 1765, 0.478, 6.06},
        {1787, 2137, 0.425, 5.49},
        {2163, 2584, 0.378, 4.93},
        {2616, 3137, 0.334, 4.41},
        {3177, 3857, 0.293, 3.91},
        {3910, 4855, 0.252, 3.39},
        {4932, 6390, 0.212, 2.87},
        {6506, 8500, 0.169, 2.30}
    };

    private static final double EDGE = 8500.0 / FS;

    private final Input ctrl = input("Ctrl");
    private final Input in = input("In");
    private final Output out = output("Out");
    private final Param[] routes = numberedParams("Band", BANDS.length);
    private final Param emphasis = param("Emphasis");
    private final Param monitor = param("Monitor");
    private final Biquad ctrlFilter = new Biquad();
    private final Chebyshev inFilter = Chebyshev.lowPass(8, 0.1, EDGE, 0.95);
    private final Chebyshev outFilter = Chebyshev.lowPass(8, 0.1, EDGE, 12);
    private final Band[] bands = new Band[BANDS.length];
    private double modulator;
    private double previousModulator;
    private double carrier;
    private double sum;

    Vocoder(Instance module) {
        super(module);
        double w = Math.tan(Math.PI * EDGE);
        ctrlFilter.set(0, 0, w * w, Math.sqrt(2) * w, w * w);
        Arrays.setAll(bands, k -> new Band(BANDS[k][0], BANDS[k][1], BANDS[k][2], BANDS[k][3]));
    }

    @Override
    public void tick(int t) {
        double c = emphasis.isOn() ? 5.024 * (modulator - 0.5924 * previousModulator) : modulator;
        previousModulator = modulator;
        for (Band band : bands) {
            band.follower.next(Math.abs(band.analysis.next(c)), band.fall, band.rise, band.fall);
        }
        double total = 0;
        for (int k = 0; k < bands.length; k++) {
            double part = bands[k].synthesis.next(carrier);
            total += routes[k].isOn() ? part * bands[routes[k].option() - 1].follower.level() : 0;
        }
        sum = clip(total, 1);
    }

    @Override
    public void sample(int t) {
        modulator = ctrlFilter.next(ctrl.at(t));
        carrier = inFilter.next(in.at(t));
        double y = outFilter.next(sum);
        out.set(t, monitor.isOn() ? ctrl.at(t) : y);
    }

    private static final class Band {
        private final Chebyshev analysis;
        private final Chebyshev synthesis;
        private final Follower follower = new Follower();
        private final double rise;
        private final double fall;

        Band(double low, double high, double riseMillis, double fallMillis) {
            analysis = filter(low, high);
            synthesis = filter(low, high);
            rise = 1 - Math.exp(-1000 / (FC * riseMillis));
            fall = 1 - Math.exp(-1000 / (FC * fallMillis));
        }

        private static Chebyshev filter(double low, double high) {
            return low == 0
                    ? Chebyshev.lowPass(4, 0.5, high / FC, 0.5)
                    : Chebyshev.bandPass(4, 0.5, low / FC, high / FC, 0.5);
        }
    }
}
