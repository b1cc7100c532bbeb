package org.g2kit.engine.modules.osc;

import static org.g2kit.engine.dsp.Maths.keep;

import org.g2kit.engine.dsp.DelayLine;
import org.g2kit.engine.unit.Input;
import org.g2kit.engine.unit.Instance;
import org.g2kit.engine.unit.Output;

/** A delay line in a loop, which rings with what is fed to it. */
final class OscString extends Waveguide {
    private final Input in = input("In");
    private final Output out = output("Out");
    private final DelayLine line = new DelayLine(LONGEST);

    OscString(Instance module) {
        super(module);
    }

    @Override
    public void sample(int t) {
        // The line is read before it is written, which makes one sample of the period.
        double string = damped(line.cubic(period - 1));
        line.write(keep(in.at(t) + gain * string, 4));
        out.set(t, active.value() * string);
    }
}
