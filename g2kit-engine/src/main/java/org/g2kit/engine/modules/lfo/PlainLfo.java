package org.g2kit.engine.modules.lfo;

import static org.g2kit.engine.dsp.Maths.tri;
import static org.g2kit.engine.unit.Laws.sineCurve;

import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Param;

/** LfoA, LfoB and LfoC, whose lists of waves begin alike. */
final class PlainLfo extends Lfo {
    private static final int RND_PULSE = 6;

    private final Param waveform = is("LfoC") ? new Param(mode("Waveform")) : param("Waveform");
    private final Smoother smoother = new Smoother();
    private int generator;
    private double drawn;

    PlainLfo(Instance module) {
        super(module);
    }

    @Override
    protected void seed(int bits) {
        generator = bits;
        drawn = 0;
    }

    @Override
    double wave(double place, double step, int t) {
        return switch (waveform.option()) {
            case 0 -> sineCurve(2 * tri(place + 0.25) - 1);
            case 1 -> 2 * tri(place + 0.25) - 1;
            case 2 -> 1 - 2 * place;
            case 3 -> place < 0.5 ? 1 : -1;
            case 4, RND_PULSE -> random();
            default -> smoother.next(random(), 16 * step);
        };
    }

    private double random() {
        if (startsCycle()) {
            // The shifts keep 24 bits, and read them as a signed number.
            generator = (732_573 * generator + 1_772_721) << 8 >> 8;
            double r = generator * 0x1p-23;
            drawn = waveform.option() >= RND_PULSE ? Math.copySign(1, r) : (drawn + r) / 2;
        }
        return drawn;
    }
}
