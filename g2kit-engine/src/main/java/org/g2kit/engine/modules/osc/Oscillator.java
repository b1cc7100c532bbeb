package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.wrap;
import static org.g2kit.engine.unit.Laws.FS;

import org.g2kit.engine.dsp.Edge;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Periodic;

/** A pitched module with a phase, which runs from -1 to 1 and which no key resets. */
abstract class Oscillator extends Pitched implements Periodic {
    final Output out = output("Out");
    final Input sync = inputIfAny("Sync");
    private final Edge syncEdge = new Edge();
    double phase = randomness().bipolar();

    Oscillator(Instance module) {
        super(module);
    }

    @Override
    public final void rewind() {
        phase = 0;
    }

    @Override
    public final double frequency() {
        return tuned();
    }

    /** What the phase gains in a sample. */
    static double stepFor(double frequency) {
        return frequency * (2.0 / FS);
    }

    /** To be called before the phase advances. */
    final void synchronize(int t) {
        if (syncEdge.rises(sync.isHigh(t))) {
            phase = -0.9;
        }
    }

    final double advance(double step) {
        phase = advanced(phase, step);
        return phase;
    }

    static double advanced(double p, double step) {
        double next = p + step;
        return Math.abs(next) < 1 ? next : wrap(next);
    }
}
