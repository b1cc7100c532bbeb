package org.g2kit.engine.modules.delay;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;
import org.g2kit.engine.unit.Param;

/** DlySingleA, and DlyEight, whose taps divide the time evenly. */
final class EvenTaps extends TimeDelay {
    private final Output[] outs = is("DlyEight") ? numberedOutputs("Out", 8) : outputs("Out");
    private final Param time = param("Time");
    private final DelayLine line = new DelayLine(longest);
    private final int[] ages = new int[outs.length];

    EvenTaps(Instance module) {
        super(module);
    }

    @Override
    public void update() {
        for (int tap = 0; tap < ages.length; tap++) {
            ages[tap] = (int) ((tap + 1) * timeOf(time) / ages.length);
        }
    }

    @Override
    public void sample(int t) {
        line.write(stored(in.at(t), 4));
        for (int tap = 0; tap < outs.length; tap++) {
            outs[tap].set(t, line.at(ages[tap]));
        }
    }
}
